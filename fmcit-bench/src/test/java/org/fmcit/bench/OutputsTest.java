package org.fmcit.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fmcit.bench.Runs.GRID;
import static org.fmcit.bench.Runs.ONE_THREAD;
import static org.fmcit.bench.Runs.bench;
import static org.fmcit.bench.Runs.csv;
import static org.fmcit.bench.Runs.text;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.fmcit.InputException;
import org.fmcit.Seed;
import org.fmcit.io.graph.GraphFormat;
import org.fmcit.io.internal.AtomicFiles;
import org.fmcit.io.table.CsvWriter;
import org.fmcit.job.JobRunner;
import org.fmcit.sim.Generator;
import org.fmcit.sim.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputsTest {
  @TempDir Path folder;

  @Test
  void ratesAreCountedFromTheTrialsAndSetBesideThePublishedOnes() {
    String yaml =
        GRID.replace(
                "    plots: []", "    plots: []\n    published: {source: A paper, trials: 100}")
            .replace("[40, 60]", "[400, 600]")
            .replace(
                "test: probe",
                "{test: probe, name: 'a_b|c & 5%', variant: it guesses., settings: {alpha: 0.5}}")
            .replace(
                "test: fisherz",
                "{test: fisherz, published: [{at: {rows: 600}, type-i: 0.05, power: 1.00}]}");
    String tables = bench(folder, yaml).run(folder, ONE_THREAD);
    long rejected =
        csv(folder, "rates-trials.csv").subList(0, 10).stream()
            .filter(trial -> Double.parseDouble(trial.get("p-value")) <= 0.5)
            .count();
    assertThat(Double.parseDouble(csv(folder, "rates.csv").get(0).get("type-i")))
        .isEqualTo(rejected / 10.0);
    // Fisher-Z always rejects on this family.
    assertThat(tables)
        .containsOnlyOnce("0.05 differs")
        .containsOnlyOnce("1.00 agrees")
        .contains("1.000 (0.722–1.000)", "a\\_b\\|c & 5% ‡", "is a variant: it guesses.");
    assertThat(text(folder, "rates.tex")).contains("a\\_b\\textbar{}c \\& 5\\% \\ddag{} & ");
    assertThat(text(folder, "record.yaml"))
        .contains(
            "JDK " + Runtime.version(), "backend " + ONE_THREAD.backend().name(), "trials: 80")
        .doesNotContain(folder.toString());
  }

  @Test
  void aSearchOnAFileIsScoredAndItsBestLevelFound() {
    Sample.OfGraph sample =
        Generator.named("linear-sem").with("columns", 8).with("edges", 6).drawGraph(new Seed(1));
    AtomicFiles.writeText(folder.resolve("sem.csv"), out -> CsvWriter.write(sample.data(), out));
    AtomicFiles.write(
        folder.resolve("sem.txt"), GraphFormat.named("tetrad").format(sample.truth()));
    String yaml =
        """
        format: 1
        experiments:
          - name: search
            trials: 1
            data: [{name: sem, file: sem.csv, truth: sem.txt}]
            methods:
              - {search: pc, test: fisherz, grid: {alpha: [0.9, 0.001, 1e-99]}}
            best: [alpha]
            plots: []
        """;
    TrialRunner remote =
        (jobs, threads, context, sink) ->
            JobRunner.local().run(ResumeTest.copy(jobs), threads, context, sink);
    bench(folder, yaml).withRunner(remote).run(folder, ONE_THREAD);
    assertThat(csv(folder, "search.csv")).hasSize(3);
    assertThat(csv(folder, "search-best.csv"))
        .singleElement()
        .satisfies(
            row ->
                assertThat(row)
                    .containsAllEntriesOf(Map.of("method.alpha", "0.001", "f1", "1", "shd", "0")));
  }

  @Test
  void eachKindOfPlotIsDrawnInThePalette() throws IOException {
    String plots = "[{y: type-i}, {y: quantiles}, {x: rows, y: power}]";
    bench(folder, GRID.replace("plots: []", "plots: " + plots)).run(folder, ONE_THREAD);
    for (String name :
        List.of("rates.type-i.png", "rates.quantiles.png", "rates.power-by-rows.png")) {
      assertThat(text(folder, "tables.md")).contains("(" + name + ")");
      BufferedImage image = ImageIO.read(folder.resolve("grid").resolve(name).toFile());
      int aboveLegend = image.getHeight() - 80;
      int[] panels = image.getRGB(0, 0, image.getWidth(), aboveLegend, null, 0, image.getWidth());
      assertThat(panels).as(name).contains(0xFF0072B2, 0xFFD55E00);
    }
  }

  @Test
  void anInputIsNeverOverwritten() throws IOException {
    Path data = Files.createDirectories(folder.resolve("grid")).resolve("rates.csv");
    String table = "a,b\n" + "1.5,2.5\n3.5,1.5\n".repeat(9);
    AtomicFiles.write(data, table);
    String yaml =
        GRID.replace("family: wave", "name: mine\n        file: grid/rates.csv")
            .replace("grid: {rows: [40, 60]}", "queries: [{x: a, y: b, truth: dependent}]")
            .replace("type-i, power", "f1");
    assertThatThrownBy(() -> bench(folder, yaml).run(folder, ONE_THREAD))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("overwrite");
    assertThat(data).hasContent(table);
  }
}
