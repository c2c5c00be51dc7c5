package org.fmcit.flow;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.fmcit.DataSet;
import org.fmcit.Seed;
import org.fmcit.internal.ContentOrder;
import org.fmcit.internal.Ranks;

/**
 * The data, split at random and standardised by the training part. The flow's coordinates are the
 * columns in the order of their fingerprints, so that moving a column changes nothing.
 *
 * @param coordinates the coordinate of each column
 * @param training the training rows, row after row
 * @param test the other rows, as {@code test[coordinate][row]}
 */
record SplitTable(int[] coordinates, float[] training, double[][] test) {
  static SplitTable of(DataSet data, double trainShare, Seed seed) {
    int width = data.columnCount();
    int[] columns = ContentOrder.columns(data);
    int[] rows = Ranks.permutation(data.rowCount(), seed);
    int trainingRows = (int) Math.round(trainShare * rows.length);
    SplitTable table =
        new SplitTable(new int[width], new float[trainingRows * width], new double[width][]);
    for (int coordinate = 0; coordinate < width; coordinate++) {
      table.coordinates[columns[coordinate]] = coordinate;
      double[] values =
          Arrays.stream(rows).mapToDouble(data.column(columns[coordinate])::get).toArray();
      standardise(values, trainingRows);
      for (int row = 0; row < trainingRows; row++) {
        table.training[row * width + coordinate] = (float) values[row];
      }
      table.test[coordinate] = Arrays.copyOfRange(values, trainingRows, values.length);
    }
    return table;
  }

  private static void standardise(double[] values, int trainingRows) {
    // Scaling by a power of two is exact, and keeps the squares from overflowing or vanishing.
    int exponent = Math.getExponent(Arrays.stream(values).map(Math::abs).max().orElseThrow());
    Arrays.setAll(values, row -> Math.scalb(values[row], -exponent));
    double mean = StatUtils.mean(values, 0, trainingRows);
    double variance = StatUtils.variance(values, mean, 0, trainingRows);
    double deviation = variance > 0 ? Math.sqrt(variance) : 1;
    Arrays.setAll(values, row -> (values[row] - mean) / deviation);
  }

  int width() {
    return test.length;
  }

  int trainingRows() {
    return training.length / width();
  }

  int testRows() {
    return test[0].length;
  }
}
