package org.fmcit.baselines;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fmcit.CiTest;
import org.fmcit.Column;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.TestRegistry;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.search.Discovery;
import org.fmcit.search.Stability;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchWithFisherZTest {
  private static final CiTest FISHER_Z = TestRegistry.load().get("fisherz");
  private static final Discovery SEARCH =
      Discovery.withDefaults().withTest(FISHER_Z).withScreen(FISHER_Z);

  /** Few rows and weak edges, so that many answers are wrong and their order matters. */
  private static DataSet noisyData(long seed) {
    Random random = new Random(seed);
    double[][] values = new double[20][];
    for (int to = 0; to < values.length; to++) {
      values[to] = IntStream.range(0, 80).mapToDouble(row -> random.nextGaussian()).toArray();
      for (int parent = 0; parent < Math.min(2, to); parent++) {
        double[] cause = values[random.nextInt(to)];
        double[] effect = values[to];
        Arrays.setAll(effect, row -> effect[row] + 0.5 * cause[row]);
      }
    }
    return DataSet.of(
        IntStream.range(0, 20).mapToObj(c -> Column.numeric("X" + c, values[c])).toList());
  }

  /** The reference is causal-learn's stable PC at commit e30895b, without a depth limit. */
  @Test
  void theSachsSkeletonEqualsTheReference() throws IOException {
    List<Edge> expected =
        ReferenceData.cells("reference/sachs-pc-fisherz-skeleton.tsv").stream()
            .skip(1)
            .map(cells -> Edge.undirected(cells[0], cells[1]))
            .toList();
    Discovery pc = SEARCH.with("search", "pc").with("alpha", 0.05).with("skeleton-only", true);
    assertThat(pc.run(ReferenceData.sachs(1755)).graph().edges())
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "pc, sepset, ranked",
    "pc, max-p, ranked",
    "fci, majority, ranked",
    "gpc, conservative, ranked",
    "gpc, sepset, stab",
    "gpc, max-p, tri",
    "gpc, sepset, none"
  })
  void movingAndRenamingColumnsChangesNothing(String search, String rule, String guidance) {
    Discovery discovery =
        SEARCH.with("search", search).with("collider-rule", rule).with("guidance", guidance);
    for (int seed = 0; seed < 5; seed++) {
      DataSet data = noisyData(seed);
      DataSet moved =
          DataSet.of(
              IntStream.range(0, 20)
                  .mapToObj(c -> data.column(7 * c % 20).withName("V" + c))
                  .toList());
      Graph found = discovery.run(moved).graph();
      Graph.Builder restored = Graph.builder(data.names());
      for (int a = 0; a < 20; a++) {
        for (int b : found.neighbours(a)) {
          restored.add(7 * a % 20, found.mark(b, a), 7 * b % 20, found.mark(a, b));
        }
      }
      assertThat(found.edges()).isNotEmpty();
      assertThat(restored.build()).isEqualTo(discovery.run(data).graph());
    }
  }

  @Test
  void thePaperPresetFindsItsTests() {
    Discovery paper = Discovery.paperPreset();
    assertThat(paper.screen().name()).isEqualTo("fisherz");
    assertThat(paper.test().smallestPValue(0)).isEqualTo(1.0 / 16);
    assertThat(paper.test().smallestPValue(1)).isEqualTo(1.0 / 21);
  }

  @Test
  void replicatesRunApartMergeToTheSameStability() {
    DataSet data = noisyData(1);
    Context context = Context.withDefaults().withSeed(5);
    Stability together =
        SEARCH.with("bootstrap", 6).run(data, context.withThreads(2)).stability().orElseThrow();
    List<Graph> apart =
        IntStream.range(0, 6)
            .mapToObj(i -> SEARCH.replicate(data, context.withThreads(1), 5 - i))
            .toList();
    assertThat(Stability.of(apart).shares()).containsExactlyEntriesOf(together.shares());
    assertThat(together.shares().values()).anyMatch(share -> share < 1);
  }
}
