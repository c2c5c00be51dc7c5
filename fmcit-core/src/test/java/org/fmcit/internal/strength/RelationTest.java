package org.fmcit.internal.strength;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fmcit.Column;
import org.fmcit.DataSet;
import org.junit.jupiter.api.Test;

class RelationTest {
  private static final int ROWS = 2000;

  private final Random random = new Random(1);
  private final double[] x = normals();
  private final double[] z = normals();
  private final double[] noise = normals();

  private double[] normals() {
    return IntStream.range(0, ROWS).mapToDouble(row -> random.nextGaussian()).toArray();
  }

  private Relation relation(Column child) {
    Measurer measurer =
        new Measurer(DataSet.of(Column.numeric("x", x), Column.numeric("z", z), child));
    return measurer.relation(measurer.measure(0, 2, new int[] {1}).orElseThrow());
  }

  @Test
  void theCurveIsTheParentsOwnPartInTheChildsUnits() {
    double[] y = new double[ROWS];
    Arrays.setAll(y, i -> 10 + Math.sin(2 * x[i]) + 3 * z[i] + 0.3 * noise[i]);
    Relation relation = relation(Column.numeric("y", y));
    double[] stops = relation.stops();
    for (int s = 1; s < stops.length - 1; s++) {
      double truth = 10 + Math.sin(2 * stops[s]);
      assertThat(relation.curves().get(0).heights().get(s)).isCloseTo(truth, within(0.3));
      assertThat(relation.band().get(1).heights().get(s)).isCloseTo(truth + 0.3, within(0.3));
    }
    double missed = 0;
    for (int i = 0; i < ROWS; i++) {
      missed += Math.abs(relation.height(i) - (y[i] - 3 * z[i])) / ROWS;
    }
    assertThat(missed).isLessThan(0.15);
  }

  @Test
  void anInteractionGetsACurveForEachSide() {
    double[] y = new double[ROWS];
    Arrays.setAll(y, i -> x[i] * z[i] + 0.3 * noise[i]);
    List<Relation.Curve> curves = relation(Column.numeric("y", y)).curves();
    assertThat(curves).map(Relation.Curve::label).containsExactly("z low", "z high");
    assertThat(curves.get(0).heights().get(2)).isGreaterThan(0.5);
    assertThat(curves.get(1).heights().get(2)).isLessThan(-0.5);
  }

  @Test
  void twoCategoriesGetTheShareOfTheSecond() {
    int[] codes = IntStream.range(0, ROWS).map(i -> x[i] + noise[i] > 0 ? 1 : 0).toArray();
    Relation relation = relation(Column.categorical("y", codes, List.of("no", "yes")));
    assertThat(relation.heightName()).isEqualTo("share with y = yes");
    // The share is Φ(x), and the stop s is at the quantile 0.005 + 0.03 s of x.
    for (int s = 1; s < relation.stops().length - 1; s++) {
      assertThat(relation.curves().get(0).heights().get(s))
          .isCloseTo(0.005 + 0.03 * s, within(0.1));
    }
  }
}
