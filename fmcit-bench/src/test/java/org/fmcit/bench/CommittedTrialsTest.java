package org.fmcit.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fmcit.bench.Runs.GRID;
import static org.fmcit.bench.Runs.ONE_THREAD;
import static org.fmcit.bench.Runs.bench;
import static org.fmcit.bench.Runs.csv;
import static org.fmcit.bench.Runs.probes;
import static org.fmcit.bench.Runs.text;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fmcit.InputException;
import org.fmcit.backend.Backends;
import org.fmcit.io.internal.AtomicFiles;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A clone has the outputs and no store, and its code may be newer than they are. */
class CommittedTrialsTest {
  private static final Path ROOT = Path.of(System.getProperty("fmcit.root"));
  private static final String SEARCH =
      """
      format: 1
      trials: 2
      experiments:
        - name: graphs
          data: [{family: linear-sem, settings: {rows: 50, columns: 4}}]
          methods: [{search: pc, test: probe}]
          plots: []
      """;

  @TempDir Path folder;

  @AfterEach
  void restoreTheProbe() {
    Probe.revision = 1;
  }

  @Test
  void aPartialRunInACloneKeepsTheOtherCellsAsTheyWere() throws IOException {
    String yaml = GRID.replace("test: probe", "{test: probe, settings: {fails-below: 0.2}}");
    Path clone = cloneOf(bench(folder, yaml));
    List<Map<String, String>> committed = csv(clone, "rates-trials.csv");
    String record = text(clone, "record.yaml");

    assertThat(probes(bench(folder, yaml), clone)).isZero();
    assertThat(csv(clone, "rates-trials.csv")).isEqualTo(committed);
    assertThat(text(clone, "record.yaml")).isEqualTo(record);

    Bench longer = bench(folder, yaml.replace("trials: 10", "trials: 11"));
    assertThat(probes(longer.where("rows", List.of("60")), clone)).isEqualTo(2);
    assertThat(csv(clone, "rates-trials.csv")).hasSize(84).containsAll(committed);
  }

  @Test
  void aRunWithAnotherSeedOrConfigLosesNoCommittedTrial() throws IOException {
    Path clone = cloneOf(bench(folder, GRID));
    bench(folder, GRID.replace("wave", "flip"))
        .withSeed(2)
        .with("trials", 1)
        .run(clone, ONE_THREAD);
    assertThat(csv(clone, "rates-trials.csv")).hasSize(8);
    assertThat(probes(bench(folder, GRID), clone)).isZero();
  }

  @Test
  void discardedTrialsDoNotComeBackFromTheOutputs() throws IOException {
    Path clone = cloneOf(bench(folder, GRID));
    TrialRunner killed =
        (jobs, threads, context, sink) -> {
          throw new IllegalStateException("killed");
        };
    Bench discarding = bench(folder, GRID).discarding(List.of("probe")).withRunner(killed);
    assertThatThrownBy(() -> discarding.run(clone, ONE_THREAD)).hasMessage("killed");
    assertThat(probes(bench(folder, GRID), clone)).isEqualTo(40);
  }

  @Test
  void aNewRevisionIsNeverServedOldTrialsButTheyStandUntilItRuns() throws IOException {
    Path clone = cloneOf(bench(folder, GRID));
    Probe.revision = 2;
    for (int again = 0; again < 2; again++) {
      assertThat(bench(folder, GRID).with("tables-only", true).run(clone, ONE_THREAD))
          .containsPattern("probe § +\\| 10 \\+ 10")
          .contains("§ probe has trials of another version or backend (test 1;")
          .doesNotContain("fisherz §");
    }
    assertThat(probes(bench(folder, GRID).where("rows", List.of("40")), clone)).isEqualTo(20);
    assertThat(csv(clone, "rates.csv"))
        .extracting(row -> row.get("outdated"))
        .containsExactly("false", "false", "true", "false");
    assertThat(text(clone, "record.yaml")).contains("revision: test 1", "revision: test 2");
  }

  @Test
  void theTrialsOfAnotherBackendStandToo() throws IOException {
    Path clone = cloneOf(bench(folder, GRID));
    assumeFalse(ONE_THREAD.backend().name().equals("scalar"));
    String tables =
        bench(folder, GRID)
            .where("method", List.of("probe"))
            .run(clone, ONE_THREAD.withBackend(Backends.named("scalar")));
    assertThat(tables).containsPattern("fisherz § +\\| 10 \\+ 10").contains("; vector)");
  }

  @Test
  void aSearchIsFiledUnderWhatAutoMeansAndUnderItsTestsRevision() {
    Path out = folder.resolve("out");
    assertThat(probes(bench(folder, SEARCH), out)).isPositive();
    assertThat(text(out, "record.yaml")).contains("alpha=0.01, ").doesNotContain("alpha=auto");
    String named = SEARCH.replace("test: probe", "test: probe, settings: {alpha: 0.01}");
    assertThat(probes(bench(folder, named), out)).isZero();
    assertThat(probes(bench(folder, named.replace("0.01", "0.02")), out)).isPositive();
    Probe.revision = 2;
    assertThat(probes(bench(folder, SEARCH), out)).isPositive();
  }

  @Test
  void aDamagedFileOfTrialsIsRefusedWithItsLine() throws IOException {
    Path clone = cloneOf(bench(folder, GRID));
    String damaged = text(clone, "rates-trials.csv").replaceFirst("\n", "\n<<<<<<< HEAD\n");
    AtomicFiles.write(clone.resolve("grid/rates-trials.csv"), damaged);
    assertThatThrownBy(() -> bench(folder, GRID).run(clone, ONE_THREAD))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("rates-trials.csv, line 2");
    assertThat(text(clone, "rates-trials.csv")).isEqualTo(damaged);
  }

  @Test
  void theOutputsOfTheReleaseServeUnchangedMethodsAlone() throws IOException {
    Path clone = releasedClone();
    Map<String, List<Map<String, String>>> before =
        Map.of(
            "rates", csv(clone, "rates-trials.csv"),
            "queries", csv(clone, "queries-trials.csv"),
            "graphs", csv(clone, "graphs-trials.csv"));
    // The config has been edited since, and a later run has a backend of its own.
    String yaml = text(clone, "config-as-run.yaml").replace("Every key", "Another title");
    bench(folder, yaml).with("tables-only", true).run(clone, ONE_THREAD);
    before.forEach(
        (name, lines) -> {
          List<Map<String, String>> after = csv(clone, name + "-trials.csv");
          assertThat(after).hasSameSizeAs(lines).allMatch(l -> l.get("as-of").equals("9378ae9"));
          for (int line = 0; line < lines.size(); line++) {
            assertThat(after.get(line)).containsAllEntriesOf(lines.get(line));
          }
        });

    String tables =
        bench(folder, yaml)
            .where("method", List.of("fisherz", "few-features", "paper", "fci"))
            .run(clone, ONE_THREAD.withBackend(Backends.named("scalar")));
    assertThat(tables).contains("Trials as of 9378ae9, unchanged since: fisherz, few-features");
    assertThat(csv(clone, "graphs.csv"))
        .extracting(row -> row.get("method") + " " + row.get("as-of") + " " + row.get("outdated"))
        .contains("paper 9378ae9 false", "default 9378ae9 true")
        .filteredOn(row -> row.startsWith("fci"))
        .containsOnly("fci  false");
  }

  @Test
  void theReleasesTrialsServeAProcessorWithOtherVectors() throws IOException {
    assumeFalse(ONE_THREAD.backend().name().equals("scalar"));
    Path clone = releasedClone();
    String record =
        text(clone, "record.yaml").replace("backend scalar", "backend vector (128-bit)");
    AtomicFiles.write(clone.resolve("grid/record.yaml"), record);
    bench(folder, text(clone, "config-as-run.yaml"))
        .where("method", List.of("fisherz"))
        .run(clone, ONE_THREAD);
    assertThat(csv(clone, "queries-trials.csv"))
        .extracting(line -> line.get("as-of") + " " + line.get("outdated"))
        .containsOnly("9378ae9 0");
  }

  private Path releasedClone() throws IOException {
    Path released = ROOT.resolve("compatibility/released");
    Runs.copyFiles(released.resolve("results/every-key"), folder.resolve("clone/grid"));
    Runs.copyFiles(released.resolve("simulation"), folder.resolve("simulation"));
    return folder.resolve("clone");
  }

  private Path cloneOf(Bench bench) throws IOException {
    bench.run(folder.resolve("out"), ONE_THREAD);
    Runs.copyFiles(folder.resolve("out/grid"), folder.resolve("clone/grid"));
    assertThat(Files.exists(folder.resolve("clone/.trials"))).isFalse();
    return folder.resolve("clone");
  }
}
