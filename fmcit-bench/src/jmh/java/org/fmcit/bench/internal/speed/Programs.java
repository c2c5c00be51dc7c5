package org.fmcit.bench.internal.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.bench.internal.measure.Texts;
import org.fmcit.bench.internal.run.TetradProcess;
import org.fmcit.io.internal.AtomicFiles;
import org.fmcit.io.table.CsvWriter;

/** Starts the peers and our own command, and keeps their files in a scratch folder. */
final class Programs implements AutoCloseable {
  static final Path SCRIPTS = SpeedOptions.ROOT.resolve("scripts/peers");

  private static final long LONGEST_MINUTES = 60;
  private static final Path GNU_TIME = Path.of("/usr/bin/time");
  private static final String PRINTED = "stdout";
  private static final String COLLECTOR_LOG = "gc.log";

  private final String numpyPython;
  private final String causalLearnPython;
  private final boolean tetrad;
  private final Path scratch;

  /** The lines of a name and a value that a program printed, and the time of its process. */
  record Output(Map<String, String> values, double seconds) {
    static final Output ABSENT = new Output(Map.of(), Comparisons.NONE);

    double number(String name) {
      if (equals(ABSENT)) {
        return Comparisons.NONE;
      }
      String value = values.getOrDefault(name, "");
      if (!Texts.isNumber(value)) {
        throw new InputException("The peer must print a line with " + name + " and a number.");
      }
      return Double.parseDouble(value);
    }

    /** The size of the graph, to show that a search did its work. */
    String edges() {
      return equals(ABSENT) ? "" : " (" + (long) number("edges") + " edges)";
    }
  }

  /** A finished process, and the file of its standard output until the next one starts. */
  record Measured(Usage usage, Path printed) {}

  Programs(String numpyPython, String causalLearnPython, boolean tetrad) throws IOException {
    this.numpyPython = numpyPython;
    this.causalLearnPython = causalLearnPython;
    this.tetrad = tetrad;
    scratch = Files.createTempDirectory("fmcit-peers");
  }

  Path scratch(String name) {
    return scratch.resolve(name);
  }

  /** The table as plain CSV, which every peer can read. */
  Path save(String name, DataSet data) {
    AtomicFiles.writeText(scratch(name), writer -> CsvWriter.write(data, writer));
    return scratch(name);
  }

  Output fmcit(Object... arguments) {
    return run(List.of(SpeedOptions.ROOT.resolve("fmcit")), arguments);
  }

  /** NumPy with its version, if it is there. */
  Optional<String> numpyName() {
    return probe(numpyPython, "import numpy; print('version', numpy.__version__)")
        .map(output -> "NumPy " + output.values().get("version"));
  }

  Output numpy(Object... arguments) {
    return run(List.of(numpyPython), arguments);
  }

  /** causal-learn with its version, if it is there. Asking also brings its files into the cache. */
  Optional<String> causalLearnName() {
    return probe(causalLearnPython, "import causallearn.search.ConstraintBased.PC")
        .map(output -> "causal-learn " + causalLearn("version").values().get("version"));
  }

  Output causalLearn(Object... arguments) {
    return run(List.of(causalLearnPython, SCRIPTS.resolve("causal_learn.py")), arguments);
  }

  boolean hasTetrad() {
    return tetrad;
  }

  Output tetrad(Object... arguments) {
    if (!tetrad) {
      System.err.println("Tetrad is not run; --tetrad adds it.");
      return Output.ABSENT;
    }
    return run(TetradProcess.launcher(scratch, List.of()), arguments);
  }

  /** Builds an earlier commit. */
  Path launcherOf(String commit) {
    run(List.of(SpeedOptions.ROOT.resolve("scripts/build-commit"), commit));
    return Path.of(lines(scratch(PRINTED)).get(0), "fmcit");
  }

  Measured measureTetrad(List<String> arguments) {
    List<String> command = TetradProcess.launcher(scratch, List.of(logOption()));
    command.addAll(arguments);
    return measure(command, List.of());
  }

  /** Runs a Java program, whose launcher gets these options and no others in JAVA_OPTS. */
  Measured measure(List<?> program, List<String> javaOptions) {
    Path timed = scratch("time.txt");
    AtomicFiles.write(timed, "");
    AtomicFiles.write(scratch(COLLECTOR_LOG), "");
    List<Object> command = new ArrayList<>();
    if (System.getProperty("os.name").equals("Linux") && Files.isExecutable(GNU_TIME)) {
      command.addAll(List.of(GNU_TIME, "--format", Usage.TIME_FORMAT, "--output", timed));
    }
    command.addAll(program);
    String options = String.join(" ", javaOptions) + " " + logOption();
    double seconds = run(Map.of("JAVA_OPTS", options), command).seconds();
    Usage usage = Usage.of(seconds, String.join("", lines(timed)), lines(scratch(COLLECTOR_LOG)));
    return new Measured(usage, scratch(PRINTED));
  }

  static List<String> lines(Path file) {
    try {
      return read(file).lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String logOption() {
    return Usage.LOG_OPTION.formatted(scratch(COLLECTOR_LOG));
  }

  private Optional<Output> probe(String python, String code) {
    try {
      return Optional.of(run(List.of(python, "-c", code)));
    } catch (InputException absent) {
      List<String> lines = String.valueOf(absent.getMessage()).lines().toList();
      System.err.println("A peer is not run: " + lines.get(lines.size() - 1));
      return Optional.empty();
    }
  }

  private Output run(List<?> program, Object... arguments) {
    return run(Map.of(), program, arguments);
  }

  private Output run(Map<String, String> environment, List<?> program, Object... arguments) {
    List<String> command =
        Stream.concat(program.stream(), Stream.of(arguments)).map(Object::toString).toList();
    Path out = scratch(PRINTED);
    Path err = scratch("stderr");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
    // These would keep OpenBLAS from choosing its best kernels.
    builder.environment().keySet().removeAll(Set.of("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"));
    builder.environment().putAll(environment);
    try {
      long start = System.nanoTime();
      Process process = builder.start();
      if (!process.waitFor(LONGEST_MINUTES, TimeUnit.MINUTES)) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        throw new InputException(command.get(0) + " took over an hour. Use a smaller table.");
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      if (process.exitValue() != 0) {
        throw new InputException(command.get(0) + " failed:\n" + read(err).strip());
      }
      Map<String, String> values = new HashMap<>();
      read(out)
          .lines()
          .map(line -> line.strip().split("\\s+", 2))
          .filter(words -> words.length == 2)
          .forEach(words -> values.put(words[0], words[1]));
      return new Output(values, seconds);
    } catch (IOException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }

  @Override
  public void close() throws IOException {
    TetradProcess.deleteFolder(scratch);
  }
}
