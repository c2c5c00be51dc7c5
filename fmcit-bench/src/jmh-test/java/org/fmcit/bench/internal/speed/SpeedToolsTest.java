package org.fmcit.bench.internal.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fmcit.Query;
import org.fmcit.TestRegistry;
import org.fmcit.TestResult;
import org.fmcit.bench.internal.report.Sheet;
import org.fmcit.bench.jmh.RandomFlow;
import org.fmcit.bench.jmh.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpeedToolsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 10, 50})
  void noSetIsAskedTwiceOfOneFit(int conditions) {
    for (String name : TestRegistry.load().names()) {
      Workload workload =
          Workload.afterFit(TestRegistry.load().get(name), Workload.TABLE_1, 200, conditions);
      List<Query> asked = new ArrayList<>();
      workload.ask(
          query -> {
            asked.add(query);
            return TestResult.of(0, 1, 200);
          });
      assertThat(asked)
          .hasSize(workload.queryCount())
          .isNotEmpty()
          .doesNotHaveDuplicates()
          .allMatch(query -> query.x() == 0 && query.y() == 1 && query.givenCount() == conditions);
    }
  }

  @Test
  void thePapersNetworkHasItsOperations() {
    assertThat(RandomFlow.ofWidth(256).forwardFlops())
        .isEqualTo(2 * (13 * 256 + 256 * 256 + 256 * 12));
  }

  @Test
  void aPeerThatWasNotRunHasNoRatio() {
    Comparisons comparisons = new Comparisons("");
    comparisons.add("a", 2, "b", 10);
    comparisons.add("c", 2, "d", Comparisons.NONE);
    assertThat(comparisons.sheet().csv().lines()).endsWith("a,2,b,10,5", "c,2,d (not run),,");
  }

  @Test
  void theCollectorsLogGivesWhatAProcessAllocated() throws IOException {
    try (Programs programs = new Programs("./no-python", "./no-python", false)) {
      String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
      String script = "exec \"$0\" $JAVA_OPTS -cp \"$1\" \"$2\"";
      String classes = System.getProperty("java.class.path");
      List<String> command = List.of("sh", "-c", script, java, classes, Waster.class.getName());
      for (String collector : List.of("-XX:+UseParallelGC", "-XX:+UseSerialGC")) {
        Usage usage = programs.measure(command, List.of(collector, "-Xmx128m")).usage();
        assertThat(usage.allocatedMegabytes()).isBetween(980.0, 1080.0);
      }
    }
  }

  /** Allocates 1,000 MB and keeps none of it. */
  static final class Waster {
    static volatile byte[] latest;

    public static void main(String[] args) {
      for (int piece = 0; piece < 16_000; piece++) {
        latest = new byte[64 << 10];
      }
    }
  }

  @Test
  void aPartRewritesOnlyItsOwnSection(@TempDir Path folder) {
    SpeedPage page = new SpeedPage(folder, "peers", "Title", Effort.SMOKE);
    for (List<String> part :
        List.of(List.of("a", "stale"), List.of("b", "kept"), List.of("a", "fresh"))) {
      Sheet sheet = new Sheet();
      sheet.startRow();
      sheet.put("value", part.get(1));
      page.write(part.get(0), sheet, "Notes.", Map.of());
    }
    assertThat(folder.resolve("peers.md"))
        .content()
        .containsSubsequence("# Title", "## a", "fresh", "## b", "kept")
        .doesNotContain("stale");
    assertThat(folder.resolve("peers-b.csv"))
        .content()
        .startsWith("value,format,effort,platform\nkept,2,");
  }

  @Test
  void absentPeersGiveNoFigures() throws IOException {
    try (Programs programs = new Programs("./no-python", "./no-python", false)) {
      assertThat(programs.numpyName()).isEmpty();
      assertThat(programs.causalLearnName()).isEmpty();
      assertThat(programs.tetrad("boss").seconds()).isNaN();
    }
  }
}
