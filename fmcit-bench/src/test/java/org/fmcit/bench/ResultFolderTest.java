package org.fmcit.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fmcit.bench.Runs.GRID;
import static org.fmcit.bench.Runs.ONE_THREAD;
import static org.fmcit.bench.Runs.bench;
import static org.fmcit.bench.Runs.probes;
import static org.fmcit.bench.Runs.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.fmcit.InputException;
import org.fmcit.ProgressListener;
import org.fmcit.bench.internal.config.ConfigFile;
import org.fmcit.bench.internal.report.Outputs;
import org.fmcit.bench.internal.report.ResultFolder;
import org.fmcit.bench.internal.store.Ledger;
import org.fmcit.bench.internal.store.TrialStore;
import org.fmcit.io.internal.AtomicFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A run touches no file that it did not write. */
class ResultFolderTest {
  private static final String PLOTTED = GRID.replace("plots: []", "plots: [{y: power}]");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tables.md",
        "record.yaml",
        "config-as-run.yaml",
        "rates.csv",
        "rates.tex",
        "rates-trials.csv",
        "rates.power.png"
      })
  void aUsersFileIsNeverOverwritten(String name) {
    AtomicFiles.write(file(name), "mine: true\n");
    assertThatThrownBy(() -> probes(bench(folder, PLOTTED), folder))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(name, "in the way");
    assertThat(Probe.SEEN).isEmpty();
    assertThat(file(name)).hasContent("mine: true");
  }

  @Test
  void norIsOneThatJoinedEarlierOutputsOrThatALinkLeadsTo() throws IOException {
    bench(folder, GRID).run(folder, ONE_THREAD);
    AtomicFiles.write(file("rates.power.png"), "mine");
    assertThatThrownBy(() -> bench(folder, PLOTTED).run(folder, ONE_THREAD))
        .hasMessageContaining("rates.power.png is in the way");

    Files.delete(file("rates.tex"));
    Files.createSymbolicLink(file("rates.tex"), file("rates.power.png"));
    assertThatThrownBy(() -> bench(folder, GRID).run(folder, ONE_THREAD))
        .hasMessageContaining("rates.tex is in the way");
    assertThat(file("rates.power.png")).hasContent("mine");
  }

  @Test
  void outputsThatAreNoLongerWrittenAreRemovedAndNothingElse() {
    bench(folder, PLOTTED).run(folder, ONE_THREAD);
    AtomicFiles.write(file("rates.notes.png"), "mine");
    AtomicFiles.write(file("rates-best.csv"), "mine");
    AtomicFiles.write(folder.resolve("outside.txt"), "mine");
    AtomicFiles.write(
        file("record.yaml"),
        text(folder, "record.yaml").replace("files:", "files:\n- ../outside.txt"));
    bench(folder, GRID.replace("name: rates", "name: sizes")).run(folder, ONE_THREAD);
    assertThat(file("").toFile().list())
        .containsExactlyInAnyOrder(
            "tables.md",
            "record.yaml",
            "config-as-run.yaml",
            "sizes.csv",
            "sizes.tex",
            "sizes-trials.csv",
            "rates.notes.png",
            "rates-best.csv");
    assertThat(folder.resolve("outside.txt")).exists();
    assertThat(text(folder, "record.yaml")).doesNotContain("rates.");
  }

  @Test
  void aDrawingErrorLeavesTheEarlierPlot() throws IOException {
    bench(folder, PLOTTED).run(folder, ONE_THREAD);
    byte[] earlier = Files.readAllBytes(file("rates.power.png"));
    ConfigFile config = Config.load(folder.resolve("grid.yaml")).file();
    Ledger ledger =
        new Ledger(
            new TrialStore(folder.resolve(".trials")), 1, ONE_THREAD.backend().name(), Map.of());
    new Outputs(
            config,
            new ResultFolder(file(""), config),
            ProgressListener.SILENT,
            figure -> {
              throw new InternalError("no fonts");
            })
        .write(ledger, 1, ONE_THREAD.backend());
    assertThat(file("rates.power.png")).hasBinaryContent(earlier);
    assertThat(text(folder, "tables.md")).contains("from an earlier run", "(rates.power.png)");
    assertThat(bench(folder, PLOTTED).run(folder, ONE_THREAD)).contains("probe");
  }

  @Test
  void aSecondRunIntoTheFolderIsRefusedWhileTheFirstLasts() {
    Bench second = bench(folder, GRID).withSeed(2);
    TrialRunner meanwhile =
        (jobs, threads, context, sink) ->
            assertThatThrownBy(() -> second.run(folder, ONE_THREAD))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Another run");
    bench(folder, GRID).withRunner(meanwhile).run(folder, ONE_THREAD);
    assertThat(probes(second, folder)).isEqualTo(40);
  }

  @Test
  void aNewerRecordIsRefused() {
    bench(folder, GRID).run(folder, ONE_THREAD);
    AtomicFiles.write(
        file("record.yaml"), text(folder, "record.yaml").replace("format: 2", "format: 3"));
    assertThatThrownBy(() -> bench(folder, GRID).run(folder, ONE_THREAD))
        .hasMessageContaining("newer");
  }

  private Path file(String name) {
    return folder.resolve("grid").resolve(name);
  }
}
