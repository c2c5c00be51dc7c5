package org.fmcit.baselines.fisherz;

import static org.fmcit.internal.linalg.Multiplier.BLOCK;

import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.baselines.internal.Standardised;
import org.fmcit.internal.HeapBudget;
import org.fmcit.internal.linalg.Algebra;
import org.fmcit.internal.linalg.Matrix;
import org.fmcit.internal.linalg.Multiplier;

/** The Pearson correlations of pairs of columns. */
@FunctionalInterface
interface Correlations {
  /** The correlation of two different columns. */
  double get(int a, int b);

  /** All correlations at once or, if they would crowd the heap, each when it is asked for. */
  static Correlations of(DataSet data, Context context) {
    double pairs = 0.5 * data.columnCount() * data.columnCount();
    double[][] lower = new double[data.columnCount()][];
    if (!HeapBudget.PROCESS.tryHold(lower, (long) (pairs * Double.BYTES))) {
      return onDemand(data);
    }
    // A small table is done before the vector algebra would have been compiled.
    boolean small = pairs * data.rowCount() < 2e8;
    return tabulated(data, lower, small ? Algebra.plain() : Algebra.of(context), context);
  }

  static Correlations onDemand(DataSet data) {
    double[][] columns =
        data.columns().stream().map(c -> Standardised.of(c.values())).toArray(double[][]::new);
    return (a, b) -> {
      double sum = 0;
      for (int row = 0; row < columns[a].length; row++) {
        sum += columns[a][row] * columns[b][row];
      }
      return sum / (columns[a].length - 1);
    };
  }

  /** Fills the rows of a lower triangle. */
  static Correlations tabulated(DataSet data, double[][] lower, Algebra algebra, Context context) {
    Matrix[] blocks = new Matrix[(data.columnCount() + BLOCK - 1) / BLOCK];
    context.forEach(blocks.length, b -> blocks[b] = standardised(data, b * BLOCK));
    // The longest strips come first, so that the threads finish together.
    context.forEach(
        blocks.length, task -> fillStrip(blocks, blocks.length - 1 - task, algebra, lower));
    return (a, b) -> lower[Math.max(a, b)][Math.min(a, b)];
  }

  private static Matrix standardised(DataSet data, int first) {
    Matrix block = Matrix.zeros(Math.min(BLOCK, data.columnCount() - first), data.rowCount());
    for (int i = 0; i < block.rows(); i++) {
      block.setRow(i, Standardised.of(data.column(first + i).values()));
    }
    return block;
  }

  private static void fillStrip(Matrix[] blocks, int strip, Algebra algebra, double[][] lower) {
    Matrix own = blocks[strip];
    int top = strip * BLOCK;
    for (int i = 0; i < own.rows(); i++) {
      lower[top + i] = new double[top + i];
    }
    Multiplier multiplier = algebra.multiplier();
    double scale = 1.0 / (own.columns() - 1);
    for (int b = 0; b <= strip; b++) {
      Matrix products =
          b == strip
              ? multiplier.timesOwnTranspose(own)
              : multiplier.times(own, blocks[b].transposed());
      for (int i = 0; i < own.rows(); i++) {
        for (int j = 0; j < (b == strip ? i : BLOCK); j++) {
          lower[top + i][b * BLOCK + j] = scale * products.get(i, j);
        }
      }
    }
  }
}
