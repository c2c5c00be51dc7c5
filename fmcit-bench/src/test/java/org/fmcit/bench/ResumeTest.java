package org.fmcit.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fmcit.bench.Runs.GRID;
import static org.fmcit.bench.Runs.ONE_THREAD;
import static org.fmcit.bench.Runs.bench;
import static org.fmcit.bench.Runs.csv;
import static org.fmcit.bench.Runs.numbers;
import static org.fmcit.bench.Runs.probes;
import static org.fmcit.bench.Runs.text;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.fmcit.Context;
import org.fmcit.InputException;
import org.fmcit.bench.internal.run.Outcome;
import org.fmcit.bench.internal.run.Trial;
import org.fmcit.io.internal.AtomicFiles;
import org.fmcit.job.JobRunner;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResumeTest {
  @TempDir Path folder;
  private Path out;
  private Path unbroken;

  @BeforeEach
  void nameTheFolders() {
    out = folder.resolve("out");
    unbroken = folder.resolve("unbroken");
  }

  @AfterEach
  void restoreTheProbe() {
    Probe.factor = 1;
  }

  @Test
  void aKilledRunWithHalfWrittenRecordsEndsLikeAnUnbrokenOne() throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-cp",
                System.getProperty("java.class.path"),
                Runs.class.getName(),
                Runs.file(folder, GRID).toString(),
                out.toString())
            .redirectErrorStream(true)
            .start();
    try {
      assertThat(process.inputReader().lines().anyMatch("hanging"::equals)).isTrue();
    } finally {
      process.destroyForcibly().waitFor();
    }
    List<Path> cells = storedCells();
    assertThat(cells).hasSize(8);
    for (Path cell : cells) {
      byte[] bytes = Files.readAllBytes(cell);
      Files.write(cell, Arrays.copyOf(bytes, bytes.length - 1 - 12 * cells.indexOf(cell)));
    }

    // Of 40, 13 had finished, and each of the probe's 4 cells has lost its last.
    assertThat(probes(bench(folder, GRID), out)).isEqualTo(31);
    assertThat(probes(bench(folder, GRID), out)).isZero();
    bench(folder, GRID).run(unbroken, ONE_THREAD);
    assertSameOutputs();
  }

  @Test
  void twoThreadsGiveTheNumbersOfOne() {
    String yaml =
        GRID.replace("test: fisherz", "{test: fmcit, settings: {epochs: 5, width: 16, steps: 3}}")
            .replace("trials: 10", "trials: 3");
    bench(folder, yaml).run(unbroken, ONE_THREAD);
    bench(folder, yaml).with("trials", 2).run(out, Context.withDefaults().withThreads(2));
    bench(folder, yaml).with("trial-threads", 2).run(out, Context.withDefaults().withThreads(2));
    assertSameOutputs();
    assertThat(csv(out, "rates-trials.csv"))
        .allSatisfy(
            row ->
                assertThat(row.get("threads")).isEqualTo(row.get("trial").equals("2") ? "2" : "1"));
  }

  @Test
  void jobsSurviveTheWireInAnyOrderAndTwice() {
    TrialRunner remote =
        (jobs, threads, context, sink) -> {
          List<Trial> copies = copy(jobs);
          for (int job = copies.size() - 1; job >= 0; job--) {
            Outcome outcome = copy(copies.get(job).run(ONE_THREAD.withSeed(99)));
            sink.accept(job, outcome);
            sink.accept(job, outcome);
          }
        };
    bench(folder, GRID).withRunner(remote).run(out, ONE_THREAD);
    bench(folder, GRID).run(unbroken, ONE_THREAD);
    assertSameOutputs();
  }

  @Test
  void aGridGrowsWithoutChangingOldTrials() {
    bench(folder, GRID).run(out, ONE_THREAD);
    var before = numbers(out, "rates-trials.csv");
    String grown = GRID.replace("[40, 60]", "[50, 60.0, 4e1]").replace("trials: 10", "trials: 11");
    assertThat(probes(bench(folder, grown), out)).isEqualTo(66 - 40);
    bench(folder, grown).run(unbroken, ONE_THREAD);
    assertThat(numbers(unbroken, "rates-trials.csv")).containsAll(before);
  }

  @Test
  void onlyWhatChangesTheNumbersRunsAgain() {
    bench(folder, GRID).run(out, ONE_THREAD);
    assertThat(probes(withProbe("name: other, settings: {alpha: 0.2, tag: 0.0}"), out)).isZero();
    assertThat(probes(withProbe("settings: {tag: 1}"), out)).isEqualTo(40);
    assertThat(probes(withProbe("early-stop: true"), out)).isEqualTo(40);
    assertThat(probes(withProbe("early-stop: true, settings: {alpha: 0.2}"), out)).isEqualTo(40);
    assertThat(probes(bench(folder, GRID).withSeed(2), out)).isEqualTo(40);
    assertThat(probes(bench(folder, GRID.replace("wave", "flip")), out)).isEqualTo(40);
  }

  @Test
  void aChangedDataFileIsNeverServedFromOldTrials() {
    String yaml =
        GRID.replace("family: wave", "name: mine\n        file: mine.csv")
            .replace("grid: {rows: [40, 60]}", "queries: [{x: a, y: b, truth: dependent}]")
            .replace("type-i, power", "f1");
    String table = "a,b\n" + "1.5,2.5\n3.5,1.5\n2.5,7.5\n".repeat(5);
    AtomicFiles.write(folder.resolve("mine.csv"), table);
    assertThat(probes(bench(folder, yaml), out)).isEqualTo(10);
    assertThat(probes(bench(folder, yaml), out)).isZero();
    AtomicFiles.write(folder.resolve("mine.csv"), table.replaceFirst("7.5", "7.6"));
    assertThat(probes(bench(folder, yaml), out)).isEqualTo(10);
  }

  @Test
  void methodsSeeTheSameDataSetsAndTrialsDoNot() {
    assertThat(probes(withProbe("grid: {tag: [1, 2]}"), out)).isEqualTo(80);
    assertThat(Probe.SEEN.stream().distinct()).hasSize(40);
  }

  @Test
  void aPartialRunIsMarkedAndKeepsTheOtherRows() {
    bench(folder, GRID).where("method", List.of("fisherz")).run(out, ONE_THREAD);
    Bench part =
        bench(folder, GRID).where("method", List.of("probe")).where("rows", List.of("60.0"));
    assertThat(part.with("trials", 3).run(out, ONE_THREAD)).contains("3 + 3 of 10 + 10 †");
    assertThat(csv(out, "rates.csv"))
        .extracting(row -> row.get("trials.run"))
        .containsExactly("0", "20", "6", "20");
  }

  @Test
  void aRunThatStopsEarlyHasCoveredTheCellsEvenly() {
    TrialRunner stopping =
        (jobs, threads, context, sink) ->
            JobRunner.local().run(jobs.subList(0, 24), threads, context, sink);
    bench(folder, GRID).withRunner(stopping).run(out, ONE_THREAD);
    assertThat(probes(bench(folder, GRID).with("minutes", 0), out)).isZero();
    assertThat(csv(out, "rates.csv")).extracting(row -> row.get("trials.run")).containsOnly("6");
  }

  @Test
  void aFailingTrialIsCountedAndTheRestGoOn() {
    Bench failing = withProbe("settings: {fails-below: 0.3}");
    String tables = failing.run(out, ONE_THREAD);
    bench(folder, GRID).run(unbroken, ONE_THREAD);
    long expected =
        csv(unbroken, "rates-trials.csv").stream()
            .filter(
                r -> r.get("method").equals("probe") && Double.parseDouble(r.get("p-value")) < 0.3)
            .count();
    assertThat(expected).isBetween(1L, 39L);
    assertThat(
            csv(out, "rates.csv").stream()
                .mapToLong(r -> Long.parseLong(r.get("trials.failed")))
                .sum())
        .isEqualTo(expected);
    assertThat(csv(out, "rates-trials.csv")).hasSize(80);
    assertThat(tables).contains("| Failed", "IllegalStateException: no \\| luck in native.so");
    assertThat(probes(failing, out)).isZero();
    assertThat(probes(failing.with("retry-failed", true), out)).isEqualTo(expected);
  }

  @Test
  void aRunInWhichEveryTrialFailsIsAFailureAndSoIsItsRepetition() {
    Bench hopeless = withProbe("settings: {fails-below: 1}");
    for (int again = 0; again < 2; again++) {
      assertThatThrownBy(() -> hopeless.where("method", List.of("probe")).run(out, ONE_THREAD))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("Every trial failed", "luck");
    }
    assertThat(csv(out, "rates-trials.csv")).hasSize(40);
    hopeless.run(out, ONE_THREAD);
    assertThatThrownBy(() -> withProbe("settings: {fails-below: 1, tag: 1}").run(out, ONE_THREAD))
        .hasMessageContaining("Every trial failed");
  }

  @Test
  void anInterruptIsNotStoredAsAFailure() {
    TrialRunner interrupted =
        (jobs, threads, context, sink) -> {
          Thread.currentThread().interrupt();
          sink.accept(0, jobs.get(0).run(context));
        };
    try {
      assertThatThrownBy(() -> bench(folder, GRID).withRunner(interrupted).run(out, ONE_THREAD))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
    assertThat(probes(bench(folder, GRID), out)).isEqualTo(40);
  }

  @Test
  void onlyUncontendedTimesCountAndRetimingAddsSome() {
    String yaml = GRID.replace("type-i, power", "seconds");
    assertThat(bench(folder, yaml).withRunner(reporting(false)).run(out, ONE_THREAD))
        .doesNotContain("on 1 thread");
    Bench retiming = bench(folder, yaml).withRunner(reporting(true)).with("retime", 2);
    assertThat(probes(retiming, out)).isEqualTo(8);
    assertThat(text(out, "tables.md")).contains("(4 on 1 thread)");
    assertThat(probes(retiming, out)).isZero();
  }

  @Test
  void retimingNoticesChangedCodeAndDiscardingMendsIt() {
    bench(folder, GRID).withRunner(reporting(false)).run(out, ONE_THREAD);
    var before = numbers(out, "rates-trials.csv");
    Probe.factor = 0.5;
    assertThatThrownBy(() -> bench(folder, GRID).with("retime", 1).run(out, ONE_THREAD))
        .hasMessageContainingAll("4 rerun trials", "Bench.discarding");
    assertThat(numbers(out, "rates-trials.csv")).isEqualTo(before);
    bench(folder, GRID).discarding(List.of("probe")).with("tables-only", true).run(out, ONE_THREAD);
    assertThat(csv(out, "rates-trials.csv"))
        .extracting(r -> r.get("method"))
        .containsOnly("fisherz");
  }

  @Test
  void refusesToWriteTablesOfNothingAndToReadANewerStore() {
    assertThatThrownBy(() -> bench(folder, GRID).with("tables-only", true).run(out, ONE_THREAD))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no trial");
    AtomicFiles.write(out.resolve(".trials/format"), "3\n");
    assertThatThrownBy(() -> bench(folder, GRID).run(out, ONE_THREAD))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("newer");
  }

  private Bench withProbe(String keys) {
    return bench(folder, GRID.replace("test: probe", "{test: probe, " + keys + "}"));
  }

  private void assertSameOutputs() {
    for (String name : List.of("rates.csv", "rates-trials.csv")) {
      assertThat(numbers(out, name)).isNotEmpty().isEqualTo(numbers(unbroken, name));
    }
    for (String name : List.of("tables.md", "rates.tex", "record.yaml")) {
      assertThat(text(out, name)).isEqualTo(text(unbroken, name)).doesNotContain("†");
    }
  }

  private List<Path> storedCells() throws IOException {
    try (Stream<Path> files = Files.list(out.resolve(".trials"))) {
      return files.filter(file -> file.toString().endsWith(".tsv")).sorted().toList();
    }
  }

  private static TrialRunner reporting(boolean uncontended) {
    return (jobs, threads, context, sink) -> {
      for (int job = 0; job < jobs.size(); job++) {
        sink.accept(job, jobs.get(job).run(context).watched(1, uncontended));
      }
    };
  }

  @SuppressWarnings("unchecked")
  static <T> T copy(T value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream stream = new ObjectOutputStream(bytes)) {
      stream.writeObject(value);
      stream.flush();
      return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }
}
