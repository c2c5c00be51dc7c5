package org.fmcit.bench.internal.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fmcit.Column;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.graph.Graph;
import org.fmcit.graph.GraphKind;
import org.fmcit.graph.Mark;
import org.fmcit.io.internal.AtomicFiles;

/**
 * Talks to {@code org.fmcit.bench.tetrad.TetradPeer}, which only the profile tetrad builds. Tetrad
 * is GPL, so nothing here links to it.
 */
public final class TetradProcess {
  public static final String VERSION = "7.6.5";

  private static final String MAIN = "org.fmcit.bench.tetrad.TetradPeer";

  /** Public tables code their categories as whole numbers. */
  private static final int MOST_CODES = 8;

  private static final long POLL_MILLISECONDS = 200;

  /** The equivalence class that a search found, and the member of it that the search gives. */
  public record Answer(Graph cpdag, Graph dag) {}

  private TetradProcess() {}

  static boolean isInstalled() {
    return Stream.of(MAIN, "edu.cmu.tetrad.search.Boss")
        .allMatch(name -> ClassLoader.getSystemResource(name.replace('.', '/') + ".class") != null);
  }

  /** Whether Tetrad is told that the column is discrete. */
  public static boolean isDiscrete(Column column) {
    return !column.levels().isEmpty()
        || (Arrays.stream(column.values()).allMatch(value -> value == Math.rint(value))
            && Arrays.stream(column.values()).distinct().count() <= MOST_CODES);
  }

  /** The start of a command line. Tetrad gets our JDK and our collector. */
  public static List<String> launcher(Path scratch, List<String> javaOptions) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseParallelGC", "-XX:MaxRAMPercentage=60"));
    command.add("-Djava.util.prefs.userRoot=" + scratch);
    command.addAll(javaOptions);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), MAIN));
    return command;
  }

  /** The arguments of a search of a CSV file that holds these data. */
  public static List<String> arguments(
      Path table, DataSet data, Map<String, String> settings, int threads, long seed) {
    return List.of(
        settings.getOrDefault("peer", "").replace("tetrad-", ""),
        table.toString(),
        data.columns().stream().map(c -> isDiscrete(c) ? "d" : "c").collect(Collectors.joining()),
        settings.getOrDefault("score", ""),
        settings.getOrDefault("penalty", "1"),
        Integer.toString(threads),
        Long.toString(seed));
  }

  /** Reads the lines "cpdag 0 1 ---", "cpdag 0 2 -->" and "dag 0 1 -->", which count columns. */
  public static Answer parse(List<String> lines, List<String> names) {
    Graph.Builder cpdag = Graph.builder(names);
    Graph.Builder dag = Graph.builder(names);
    for (String line : lines) {
      String[] words = line.split(" ", -1);
      if (words.length == 4 && List.of("cpdag", "dag").contains(words[0])) {
        Mark end = words[3].equals("-->") ? Mark.ARROW : Mark.TAIL;
        (words[0].equals("dag") ? dag : cpdag)
            .add(Integer.parseInt(words[1]), Mark.TAIL, Integer.parseInt(words[2]), end);
      }
    }
    return new Answer(cpdag.build(GraphKind.CPDAG), dag.build());
  }

  static Answer run(DataSet data, Map<String, String> settings, Context context) {
    try {
      Path scratch = Files.createTempDirectory("fmcit-tetrad");
      try {
        return runIn(scratch, data, settings, context);
      } finally {
        deleteFolder(scratch);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Interrupted while Tetrad ran.");
    }
  }

  /** Deletes a scratch folder with all that it holds. */
  public static void deleteFolder(Path scratch) throws IOException {
    try (Stream<Path> files = Files.walk(scratch)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  private static Answer runIn(
      Path scratch, DataSet data, Map<String, String> settings, Context context)
      throws IOException, InterruptedException {
    Path table = scratch.resolve("table.csv");
    save(data, table);
    List<String> command = launcher(scratch, List.of());
    command.addAll(arguments(table, data, settings, context.threads(), context.seed().value()));
    Path printed = scratch.resolve("printed.txt");
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(printed.toFile())
            .start();
    try {
      long limit = Long.parseLong(settings.getOrDefault("time-limit", ""));
      long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(limit);
      while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        context.checkCancelled();
        if (System.nanoTime() > deadline) {
          throw new InputException("Tetrad was stopped at its 'time-limit' of " + limit + " s.");
        }
      }
    } finally {
      process.destroyForcibly();
    }
    List<String> lines = Files.readAllLines(printed);
    if (process.exitValue() != 0) {
      throw new InputException(
          "Tetrad failed: "
              + lines.stream().filter(line -> line.startsWith("Exception")).findFirst().orElse(""));
    }
    return parse(lines, data.names());
  }

  /** As numbers under plain names, so that no name or level needs quoting. */
  public static void save(DataSet data, Path table) {
    AtomicFiles.writeText(
        table,
        out -> {
          for (int row = -1; row < data.rowCount(); row++) {
            for (int index = 0; index < data.columnCount(); index++) {
              out.write(row < 0 ? "V" + index : Double.toString(data.column(index).get(row)));
              out.write(index + 1 < data.columnCount() ? ',' : '\n');
            }
          }
        });
  }
}
