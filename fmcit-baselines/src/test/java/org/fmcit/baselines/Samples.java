package org.fmcit.baselines;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fmcit.Column;
import org.fmcit.DataSet;

/** Data sets that several test classes use. */
public final class Samples {
  private Samples() {}

  /** Columns x, y and z1 to z10 from formulas, so that any program can rebuild them. */
  public static DataSet waves(int rows) {
    List<Column> columns = new ArrayList<>();
    columns.add(formula("x", rows, i -> Math.sin(i) + 0.5 * Math.sin(i * i)));
    columns.add(
        formula(
            "y",
            rows,
            i ->
                Math.pow(Math.sin(i), 2)
                    + 0.3 * Math.cos(1.7 * i)
                    + 0.5 * Math.cos(0.7 * i * i + 1)));
    columns.add(formula("z1", rows, Math::sin));
    columns.add(formula("z2", rows, i -> Math.cos(1.7 * i)));
    for (int k = 3; k <= 10; k++) {
      double frequency = k + 0.3;
      columns.add(formula("z" + k, rows, i -> Math.sin(frequency * i * i)));
    }
    return DataSet.of(columns);
  }

  /** Columns x, y and z of the linear Gaussian model x ← z → y, in which x adds to y by a slope. */
  public static DataSet fork(int rows, double slope, long seed) {
    Random random = new Random(seed);
    double[][] values = new double[rows][];
    for (int i = 0; i < rows; i++) {
      double z = random.nextGaussian();
      double x = 0.8 * z + random.nextGaussian();
      values[i] =
          new double[] {x, 0.8 * z + slope * x + random.nextGaussian(), z, random.nextGaussian()};
    }
    return DataSet.ofRows(List.of("x", "y", "z", "noise"), values);
  }

  /** The values of a formula at 1 to {@code rows}. */
  public static Column formula(String name, int rows, IntToDoubleFunction formula) {
    return Column.numeric(name, IntStream.rangeClosed(1, rows).mapToDouble(formula).toArray());
  }
}
