package org.fmcit.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fmcit.spark.GatedFisherZ.FREE_JOBS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fmcit.backend.Backends;
import org.fmcit.internal.BackendNames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * The command on executor processes of two vector widths, on loopback, against the same command at
 * home. A processor whose vectors have only 128 bits gives both executors that width.
 */
@EnabledOnOs({OS.LINUX, OS.MAC})
class ClusterTest {
  private static final int TRIALS = 16;
  private static final String GRID =
      """
      format: 1
      trials: 4
      experiments:
        - name: rates
          data:
            - family: wave
              grid: {rows: [40, 60]}
          methods:
            - test: gated
          columns: [type-i, power]
          plots: []
      """;
  private static final int REPLICATES = 10;
  private static final String OWN_BACKEND = Backends.preferred().name();
  private static final Set<String> BACKENDS =
      Set.copyOf(List.of(OWN_BACKEND, BackendNames.withWidth(OWN_BACKEND, 128)));

  @TempDir Path folder;

  @Test
  void aGridOutlivesAKilledDriverAndAKilledExecutor() throws Exception {
    Files.writeString(folder.resolve("grid.yaml"), GRID);
    List<String> finished = new ArrayList<>();
    try (Driver killed = new Driver(folder).startOnCluster(bench("spark"))) {
      killed.awaitGate();
      killed.await(() -> storedTrials() == FREE_JOBS);
      finished.addAll(killed.jobs().subList(0, FREE_JOBS));
    }

    String tables;
    try (Driver resumed = new Driver(folder).startOnCluster(bench("spark"))) {
      resumed.awaitGate();
      assertThat(resumed.jobs().stream().map(Driver::processOf).distinct()).hasSize(2);
      // One that has finished a trial, so that both widths are sure to have some.
      String ofTheKilled = resumed.jobs().get(0);
      resumed.killExecutorOf(ofTheKilled);
      tables = resumed.openGate().finish();
      assertThat(resumed.err()).contains("Found 4 stored trials", "Lost executor");
      // The stored trials are not run again. The one that died with its executor is.
      assertThat(resumed.jobs())
          .hasSize(TRIALS - FREE_JOBS + 1)
          .allSatisfy(
              job ->
                  assertThat(job)
                      .contains(" threads=1 processors=1 ")
                      .contains(SparkSettings.JAVA_OPTIONS));
      finished.addAll(resumed.jobs());
      finished.remove(ofTheKilled);
    }
    assertThat(storedTrials()).isEqualTo(TRIALS);
    assertThat(byBackend(finished)).containsOnlyKeys(BACKENDS).isEqualTo(recordedByBackend());

    try (Driver local = new Driver(folder).start(bench("local"))) {
      assertThat(tables).contains("gated").isEqualTo(local.finish());
    }
    assertThat(pValues("spark"))
        .hasSize(TRIALS)
        .doesNotHaveDuplicates()
        .isEqualTo(pValues("local"));
  }

  @Test
  void aBootstrapOutlivesAKilledDriverAndResumesThroughSparkSubmit() throws Exception {
    Files.writeString(folder.resolve("tiers.txt"), "/knowledge\naddtemporal\n1 X2\n2 X1\n");
    Map<String, Integer> beforeTheKill;
    try (Driver killed = new Driver(folder).startOnCluster(discover("spark"))) {
      killed.awaitGate();
      beforeTheKill = byBackend(killed.jobs().subList(0, FREE_JOBS));
      // The first broadcast holds the jobs and their data.
      assertThat(killed.executorLogs())
          .allSatisfy(log -> assertThat(log).containsOnlyOnce("Reading broadcast variable 0 "));
    }

    String edges;
    try (Driver resumed = new Driver(folder).submit(discover("spark"))) {
      resumed.awaitGate();
      edges = resumed.openGate().finish();
      assertThat(resumed.err()).contains("Resuming from");
      // Each executor's last result may have been on its way to the file.
      int missing = REPLICATES - FREE_JOBS;
      assertThat(resumed.jobs()).hasSizeBetween(missing, missing + Driver.EXECUTORS);
      Map<String, Integer> afterTheKill = byBackend(resumed.jobs());
      assertThat(afterTheKill).containsOnlyKeys(BACKENDS);
      if (BACKENDS.size() > 1) {
        Map<String, Integer> noted = notedByBackend();
        assertThat(noted.values().stream().reduce(0, Integer::sum)).isEqualTo(REPLICATES);
        afterTheKill.forEach(
            (backend, count) ->
                assertThat(noted.get(backend))
                    .isBetween(count, count + beforeTheKill.getOrDefault(backend, 0)));
      }
    }

    try (Driver local = new Driver(folder).start(discover("local"))) {
      assertThat(withoutSeconds(edges)).contains("-->").isEqualTo(withoutSeconds(local.finish()));
    }
    assertThat(column("spark/evidence.csv", "stability").stream().distinct()).hasSizeGreaterThan(3);
    assertThat(folder.resolve("spark/evidence.csv"))
        .hasSameTextualContentAs(folder.resolve("local/evidence.csv"));
  }

  /** What the executors said of themselves. */
  private static Map<String, Integer> byBackend(List<String> jobs) {
    return jobs.stream().collect(Collectors.toMap(Driver::backendOf, job -> 1, Integer::sum));
  }

  /** What the grid's record says, once that agrees with the table of trials. */
  private Map<String, Integer> recordedByBackend() throws IOException {
    List<String> ids = column("spark/grid/rates-trials.csv", "platform");
    Map<String, Integer> counts = new TreeMap<>();
    String item = "- id: '?(\\w+)'?\\s+platform: .*; backend (.*); JDK.*\\s+trials: (\\d+)";
    for (MatchResult platform : matches(item, "spark/grid/record.yaml")) {
      int trials = Integer.parseInt(platform.group(3));
      assertThat(ids).filteredOn(platform.group(1)::equals).hasSize(trials);
      counts.merge(platform.group(2), trials, Integer::sum);
    }
    return counts;
  }

  /** What the bootstrap's record says. */
  private Map<String, Integer> notedByBackend() throws IOException {
    return matches("(\\d+) on (vector \\(\\d+-bit\\))", "spark/settings.json").stream()
        .collect(
            Collectors.toMap(match -> match.group(2), match -> Integer.valueOf(match.group(1))));
  }

  private List<MatchResult> matches(String pattern, String file) throws IOException {
    String text = Files.readString(folder.resolve(file));
    return Pattern.compile(pattern).matcher(text).results().toList();
  }

  private List<String> bench(String out) {
    return List.of("bench", path("grid.yaml"), "--out", path(out));
  }

  private List<String> discover(String out) {
    List<String> args = new ArrayList<>();
    args.addAll(List.of("discover", Driver.ROOT.resolve("examples/sem.csv").toString()));
    args.addAll(List.of("--search", "pc", "--test", "gated", "--depth", "1", "--alpha", "0.1"));
    args.addAll(List.of("--bootstrap", Integer.toString(REPLICATES), "--seed", "7"));
    args.addAll(List.of("--knowledge", path("tiers.txt"), "--out", path(out)));
    return args;
  }

  private String path(String name) {
    return folder.resolve(name).toString();
  }

  /** Counts the lines of the store, where a trial stored twice would show. */
  private long storedTrials() throws IOException {
    long lines = 0;
    try (Stream<Path> files = Files.list(folder.resolve("spark/.trials"))) {
      for (Path cell : files.filter(file -> file.toString().endsWith(".tsv")).toList()) {
        lines += Files.readAllLines(cell).stream().filter(line -> !line.isEmpty()).count();
      }
    }
    return lines;
  }

  private List<String> pValues(String out) throws IOException {
    return column(out + "/grid/rates-trials.csv", "p-value");
  }

  private List<String> column(String file, String name) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve(file));
    int index = List.of(lines.get(0).split(",")).indexOf(name);
    return lines.stream().skip(1).map(line -> line.split(",", -1)[index]).toList();
  }

  private static String withoutSeconds(String output) {
    return output.replaceAll("(?m)^.*(seconds|[0-9] s\\b).*$", "");
  }
}
