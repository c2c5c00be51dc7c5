package org.fmcit.internal.strength;

import java.util.List;

/**
 * The columns of a regression, with their inner products. Vectors over the columns have one spare
 * entry at the end, where the last block puts its zeros.
 *
 * <p>Each row's work is a method of its own, since Java compiles a method that is called often much
 * sooner than a long loop. On a small table that is most of the cost.
 */
final class Design {
  final List<Block> blocks;
  final int[] offsets;
  final int width;
  final int rows;

  private final Block[] all;

  /** Filled on and above the diagonal. */
  private final double[][] gram;

  Design(List<Block> blocks) {
    this.blocks = blocks;
    all = blocks.toArray(new Block[0]);
    rows = blocks.get(0).index.length;
    offsets = new int[blocks.size() + 1];
    for (int b = 0; b < blocks.size(); b++) {
      offsets[b + 1] = offsets[b] + blocks.get(b).width();
    }
    width = offsets[blocks.size()];
    gram = new double[width + 1][width + 1];
    for (int row = 0; row < rows; row++) {
      addToGram(row);
    }
  }

  private void addToGram(int row) {
    for (int a = 0; a < all.length; a++) {
      double[] first = gram[offsets[a] + all[a].index[row]];
      double[] second = gram[offsets[a] + all[a].index[row] + 1];
      double low = all[a].low[row];
      double high = all[a].high[row];
      for (int b = a; b < all.length; b++) {
        Block other = all[b];
        int column = offsets[b] + other.index[row];
        first[column] += low * other.low[row];
        first[column + 1] += low * other.high[row];
        second[column] += high * other.low[row];
        second[column + 1] += high * other.high[row];
      }
    }
  }

  double product(int a, int b) {
    return a <= b ? gram[a][b] : gram[b][a];
  }

  /** The inner product of each column with the response. */
  double[] cross(double[] response) {
    double[] sums = new double[width + 1];
    for (int row = 0; row < rows; row++) {
      addRow(row, response[row], sums);
    }
    return sums;
  }

  private void addRow(int row, double weight, double[] sums) {
    for (int b = 0; b < all.length; b++) {
      int column = offsets[b] + all[b].index[row];
      sums[column] += all[b].low[row] * weight;
      sums[column + 1] += all[b].high[row] * weight;
    }
  }

  double[] fitted(double[] coefficients) {
    double[] sums = new double[rows];
    for (int row = 0; row < rows; row++) {
      sums[row] = fitted(row, coefficients);
    }
    return sums;
  }

  private double fitted(int row, double[] coefficients) {
    double sum = 0;
    for (int b = 0; b < all.length; b++) {
      sum += all[b].at(row, coefficients, offsets[b]);
    }
    return sum;
  }
}
