package org.fmcit.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.InputException;
import org.fmcit.Query;
import org.fmcit.TestResult;
import org.junit.jupiter.api.Test;

class FlowTestTest {
  private static final CiTest SMALL =
      FlowTest.withDefaults()
          .with("width", 32)
          .with("epochs", 100)
          .with("steps", 10)
          .with("repeats", 39);
  private static final DataSet DATA = data();
  private static final Query LINKED = DATA.query("x", "square", "z");
  private static final Query UNLINKED = DATA.query("x", "noise", "z");

  private static DataSet data() {
    Random random = new Random(4);
    double[][] rows = new double[400][];
    for (int row = 0; row < rows.length; row++) {
      double x = random.nextGaussian();
      rows[row] =
          new double[] {
            x, x * x + 0.3 * random.nextGaussian(), random.nextGaussian(), random.nextGaussian()
          };
    }
    return DataSet.ofRows(List.of("x", "square", "noise", "z"), rows);
  }

  @Test
  void rdcFindsASquareAndNothingInNoise() {
    FittedTest fitted = SMALL.fit(DATA);
    assertThat(fitted.test(LINKED).pValue()).isEqualTo(1.0 / 40);
    assertThat(fitted.test(UNLINKED).pValue()).isGreaterThan(0.05);
  }

  @Test
  void stoppingEarlyGivesTheSameDecisionAndATrueBoundOnAnyThreads() {
    FittedTest one = SMALL.fit(DATA, Context.withDefaults().withThreads(1));
    FittedTest three = SMALL.fit(DATA, Context.withDefaults().withThreads(3));
    TestResult lower = one.decide(UNLINKED, 0.05);
    assertThat(lower.status()).isEqualTo(TestResult.Status.LOWER_BOUND);
    assertThat(lower.pValue()).isGreaterThan(0.05).isLessThanOrEqualTo(one.test(UNLINKED).pValue());
    TestResult upper = one.decide(LINKED, 0.2);
    assertThat(upper.status()).isEqualTo(TestResult.Status.UPPER_BOUND);
    assertThat(upper.pValue()).isBetween(one.test(LINKED).pValue(), 0.2);
    assertThat(three.decide(UNLINKED, 0.05)).isEqualTo(lower);
    assertThat(three.decide(LINKED, 0.2)).isEqualTo(upper);
  }

  @Test
  void keepingOnlyTheAnnouncedColumnsOfAWideTableChangesNoAnswer() {
    Random random = new Random(5);
    double[][] rows = new double[60][];
    Arrays.setAll(rows, row -> random.doubles(40).toArray());
    DataSet wide = DataSet.ofRows(IntStream.range(0, 40).mapToObj(c -> "c" + c).toList(), rows);
    FittedTest fitted = SMALL.with("epochs", 2).fit(wide);
    FittedTest prepared = fitted.announce(List.of(Query.of(3, 1, 7), Query.of(20, 2, 7)));
    for (Query query :
        List.of(Query.of(3, 1, 7), Query.of(20, 2, 7), Query.of(30, 4, 7), Query.of(3, 1, 8))) {
      assertThat(prepared.test(query)).isEqualTo(fitted.test(query));
    }
  }

  @Test
  void movingColumnsChangesNothing() {
    DataSet moved = DATA.selectColumns(3, 1, 0, 2);
    assertThat(SMALL.fit(moved).test(moved.query("x", "noise", "z")))
        .isEqualTo(SMALL.fit(DATA).test(UNLINKED));
  }

  @Test
  void aLevelThatCanNeverBeReachedIsRefused() {
    assertThatThrownBy(() -> SMALL.fit(DATA).decide(LINKED, 0.01))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("never reject")
        .hasMessageContaining("99");
  }
}
