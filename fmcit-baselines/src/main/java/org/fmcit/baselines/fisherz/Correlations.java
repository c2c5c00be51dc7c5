package org.fmcit.baselines.fisherz;

import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.baselines.internal.Standardised;

/** The Pearson correlations of all pairs of columns. */
final class Correlations {
  private final double[][] lower;

  Correlations(DataSet data, Context context) {
    double[][] columns = new double[data.columnCount()][];
    context.forEach(columns.length, c -> columns[c] = Standardised.of(data.column(c).values()));
    lower = new double[columns.length][];
    context.forEach(
        columns.length,
        i -> {
          lower[i] = new double[i + 1];
          for (int j = 0; j <= i; j++) {
            double sum = 0;
            for (int row = 0; row < columns[i].length; row++) {
              sum += columns[i][row] * columns[j][row];
            }
            lower[i][j] = sum / (data.rowCount() - 1);
          }
        });
  }

  double get(int a, int b) {
    return lower[Math.max(a, b)][Math.min(a, b)];
  }
}
