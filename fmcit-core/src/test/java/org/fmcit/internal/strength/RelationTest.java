package org.fmcit.internal.strength;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fmcit.Column;
import org.fmcit.DataSet;
import org.fmcit.search.Strength;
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

  /** A column that follows the signal, with ties, gaps, extremes or many categories. */
  private Column awkward(String name, double[] signal) {
    int kind = random.nextInt(9);
    double gaps = random.nextInt(4) == 0 ? random.nextDouble() : 0;
    int levels = 2 + random.nextInt(kind == 0 ? 80 : 4);
    double noiseSize = random.nextInt(3) / 2.0;
    double[] values = new double[signal.length];
    for (int row = 0; row < values.length; row++) {
      double value = signal[row] + noiseSize * random.nextGaussian();
      values[row] =
          switch (kind) {
            case 0, 1, 2 -> Math.floorMod((int) Math.floor(value * levels / 3), levels);
            case 3 -> Math.max(0, value - 1.5);
            case 4 -> Math.tanh(value) * 1e308;
            case 5 -> Math.exp(20 * value) * 1e-200;
            case 6 -> row == 0 ? 1 : 0;
            default -> value;
          };
      values[row] = random.nextDouble() < gaps ? Double.NaN : values[row];
    }
    if (kind > 2) {
      return Column.numeric(name, values);
    }
    int[] codes = Arrays.stream(values).mapToInt(v -> Double.isNaN(v) ? -1 : (int) v).toArray();
    List<String> names = IntStream.range(0, levels).mapToObj(level -> "l" + level).toList();
    return kind == 2 ? Column.ordinal(name, codes, names) : Column.categorical(name, codes, names);
  }

  @Test
  void awkwardColumnsGiveAStrengthInRangeAndFiniteCurves() {
    int measured = 0;
    for (int draw = 0; draw < 600; draw++) {
      double[] signal = Arrays.copyOf(x, 10 + random.nextInt(draw % 2 == 0 ? 30 : 300));
      int count = 2 + random.nextInt(8);
      List<Column> columns =
          IntStream.range(0, count).mapToObj(c -> awkward("c" + c, signal)).toList();
      Measurer measurer = new Measurer(DataSet.of(columns));
      Optional<Strength> strength = measurer.measure(0, 1, IntStream.range(2, count).toArray());
      if (strength.isPresent()) {
        measured++;
        assertThat(strength.get().value()).as("draw " + draw).isBetween(0.0, 1.0);
        Relation relation = measurer.relation(strength.get());
        assertThat(relation.heightName()).contains("c1");
        assertThat(Stream.concat(relation.curves().stream(), relation.band().stream()))
            .as("draw " + draw)
            .flatMap(Relation.Curve::heights)
            .allMatch(Double::isFinite);
      }
    }
    assertThat(measured).isGreaterThan(400);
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
