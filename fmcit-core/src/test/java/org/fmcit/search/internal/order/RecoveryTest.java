package org.fmcit.search.internal.order;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of cause that the score is meant to see, and the columns that could break it. */
class RecoveryTest {
  @Test
  void findsPostNonlinearCauses() {
    Tables t = new Tables(1000, 1);
    double[] a = t.number("a", i -> t.normal());
    double[] b = t.number("b", i -> Math.exp(Math.sin(2 * a[i]) + 0.5 * t.normal()));
    t.number("c", i -> Math.tanh(Math.abs(Math.log(b[i])) - 1 + 0.3 * t.normal()));

    assertThat(t.arrows()).containsExactly("a>b", "b>c");
  }

  @Test
  void findsCausesThatActOnlyJointly() {
    Tables t = new Tables(1000, 2);
    double[] u = t.number("u", i -> t.normal());
    double[] v = t.number("v", i -> t.normal());
    t.number("w", i -> u[i] * v[i] + 0.5 * t.normal());

    assertThat(t.arrows()).containsExactly("u>w", "v>w");
  }

  @Test
  void findsACauseOfTheSpreadAlone() {
    Tables t = new Tables(2000, 3);
    double[] x = t.number("x", i -> t.normal());
    t.number("y", i -> t.normal() * Math.exp(Math.tanh(x[i])));
    OrderSettings without = OrderSettings.DEFAULTS.without(ScorePart.SPREAD);

    assertThat(t.arrows()).containsExactly("x>y");
    assertThat(t.arrows(OrderSearch.run(t.data(), ArrowRules.NONE, without, Tables.CONTEXT)))
        .doesNotContain("x>y");
  }

  @ParameterizedTest
  @ValueSource(strings = {"uniform", "skewed", "heavy"})
  void directsALinearPairByItsNoise(String law) {
    Tables t = new Tables(2000, 4);
    double[] x = t.number("x", i -> noise(t, law));
    t.number("y", i -> 0.8 * x[i] + noise(t, law));

    assertThat(t.search().margin(new int[][] {{}, {0}}, 0, 1)).isGreaterThan(ScoredDag.LEAN_MARGIN);
  }

  private static double noise(Tables t, String law) {
    return switch (law) {
      case "uniform" -> t.uniform();
      case "skewed" -> -Math.log(t.uniform());
      default -> Math.log(t.uniform() / t.uniform());
    };
  }

  @Test
  void findsANumberThatCausesACategoryThatSetsASlope() {
    Tables t = new Tables(2000, 5);
    double[] x = t.number("x", i -> t.normal());
    double[] z = t.number("z", i -> t.normal());
    int[] g = t.category("g", 2, i -> x[i] * x[i] + t.normal() > 1 ? 1 : 0);
    t.number("y", i -> (g[i] == 1 ? 2 : -0.5) * z[i] + 0.5 * t.normal());

    assertThat(t.arrows()).containsExactly("g>y", "x>g", "z>y");
  }

  @Test
  void findsTheCausesOfAPointMassAndOfTheRest() {
    Tables t = new Tables(2000, 6);
    double[] whether = t.number("whether", i -> t.normal());
    double[] size = t.number("size", i -> t.normal());
    t.number("spent", i -> whether[i] + t.normal() < 0.3 ? 0 : Math.exp(size[i] + t.normal()));

    assertThat(t.arrows()).containsExactly("size>spent", "whether>spent");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCategoryOfManyLevelsExplainsItsEffects(boolean codedAsNumbers) {
    Tables t = new Tables(3000, 7);
    if (codedAsNumbers) {
      t.number("site", i -> i % 50);
    } else {
      t.category("site", 50, i -> i % 50);
    }
    t.number("x", i -> Math.sin(Math.pow(i % 50, 2)) + t.normal());
    t.number("y", i -> Math.sin(Math.pow(i % 50, 2)) + t.normal());

    assertThat(t.edges()).containsExactly("site-x", "site-y");
  }

  @Test
  void aHubMayHaveMoreChildrenThanAColumnHasCandidates() {
    Tables t = new Tables(500, 9);
    double[] hub = t.number("hub", i -> t.normal());
    for (int child = 0; child < 70; child++) {
      t.number("x" + child, i -> hub[i] + t.normal());
    }

    assertThat(t.edges().stream().filter(edge -> edge.startsWith("hub"))).hasSize(70);
  }

  @Test
  void copiesConstantsAndEmptyColumnsHideNoEdge() {
    Tables t = new Tables(500, 11);
    double[] x = t.number("x", i -> t.normal());
    t.number("x2", i -> 1e200 * x[i]);
    t.number("y", i -> x[i] + t.normal());
    t.number("constant", i -> 7);
    t.number("empty", i -> Double.NaN);
    t.number("rare", i -> i < 3 ? t.normal() : Double.NaN);
    t.category("id", 500, i -> i);

    assertThat(t.edges()).hasSize(2).contains("x-x2").containsAnyOf("x-y", "x2-y");
  }

  @Test
  void missingCellsAddNoEdge() {
    Tables t = new Tables(2000, 12);
    double[] cause = new double[2000];
    for (String name : new String[] {"a", "b", "c", "d"}) {
      t.number(
          name,
          i -> {
            cause[i] = 0.8 * cause[i] + t.normal();
            return t.uniform() < 0.1 ? Double.NaN : cause[i];
          });
    }

    assertThat(t.edges()).containsExactly("a-b", "b-c", "c-d");
  }
}
