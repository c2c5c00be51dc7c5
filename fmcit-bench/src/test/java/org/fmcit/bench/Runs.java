package org.fmcit.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.fmcit.Context;
import org.fmcit.io.internal.AtomicFiles;
import org.fmcit.io.internal.text.TextTable;

/** What the tests of the harness share. */
final class Runs {
  static final Context ONE_THREAD = Context.withDefaults().withThreads(1);

  /** Two points, two methods, two hypotheses and ten trials. Only 40 of the 80 are probes. */
  static final String GRID =
      """
      format: 1
      trials: 10
      experiments:
        - name: rates
          data:
            - family: wave
              grid: {rows: [40, 60]}
          methods:
            - test: probe
            - test: fisherz
          columns: [type-i, power]
          plots: []
      """;

  private Runs() {}

  static Path file(Path folder, String yaml) {
    AtomicFiles.write(folder.resolve("grid.yaml"), yaml);
    return folder.resolve("grid.yaml");
  }

  static Bench bench(Path folder, String yaml) {
    return Bench.of(Config.load(file(folder, yaml)));
  }

  /** The number of probe trials that a run takes. */
  static int probes(Bench bench, Path out) {
    Probe.SEEN.clear();
    bench.run(out, ONE_THREAD);
    return Probe.SEEN.size();
  }

  static String text(Path out, String name) {
    try {
      return Files.readString(out.resolve("grid").resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Map<String, String>> csv(Path out, String name) {
    TextTable table = TextTable.read(out.resolve("grid").resolve(name));
    List<Map<String, String>> rows = new ArrayList<>();
    for (TextTable.Row row : table.rows()) {
      Map<String, String> cells = new LinkedHashMap<>();
      table.header().forEach(column -> cells.put(column, row.cells().get(cells.size())));
      rows.add(cells);
    }
    return rows;
  }

  /** A CSV file without its times. */
  static List<Map<String, String>> numbers(Path out, String name) {
    List<Map<String, String>> rows = csv(out, name);
    rows.forEach(
        row -> row.keySet().removeIf(key -> key.matches("seconds.*|threads|uncontended|at-once")));
    return rows;
  }

  static void copyFiles(Path from, Path to) throws IOException {
    Files.createDirectories(to);
    for (String name : from.toFile().list()) {
      Files.copy(from.resolve(name), to.resolve(name));
    }
  }

  /** A table in which a and b cause c, and c causes d, with its graph beside it. */
  static void chainWithCollider(Path folder, String name, long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder("a,b,c,d\n");
    for (int row = 0; row < 300; row++) {
      double a = random.nextGaussian();
      double b = random.nextGaussian();
      double c = a + b + random.nextGaussian();
      text.append(a + "," + b + "," + c + "," + (c + random.nextGaussian()) + "\n");
    }
    AtomicFiles.write(folder.resolve(name + ".csv"), text.toString());
    AtomicFiles.write(
        folder.resolve(name + ".graph.txt"),
        "Graph Nodes:\na;b;c;d\n\nGraph Edges:\n1. a --> c\n2. b --> c\n3. c --> d\n");
  }

  /** Runs a config until the probe hangs, for the test that kills it. */
  public static void main(String[] args) {
    Probe.hangsAfter = 13;
    Bench.of(Config.load(Path.of(args[0]))).run(Path.of(args[1]), ONE_THREAD);
  }
}
