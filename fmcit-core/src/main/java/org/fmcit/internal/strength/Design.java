package org.fmcit.internal.strength;

import java.util.List;

/**
 * The columns of a regression, with their inner products. Vectors over the columns have one spare
 * entry at the end, where the last block puts its zeros.
 */
final class Design {
  final List<Block> blocks;
  final int[] offsets;
  final int width;
  final int rows;

  /** Filled on and above the diagonal. */
  private final double[][] gram;

  Design(List<Block> blocks) {
    this.blocks = blocks;
    rows = blocks.get(0).index.length;
    offsets = new int[blocks.size() + 1];
    for (int b = 0; b < blocks.size(); b++) {
      offsets[b + 1] = offsets[b] + blocks.get(b).width();
    }
    width = offsets[blocks.size()];
    gram = new double[width + 1][width + 1];
    for (int a = 0; a < blocks.size(); a++) {
      for (int b = a; b < blocks.size(); b++) {
        accumulate(blocks.get(a), offsets[a], blocks.get(b), offsets[b]);
      }
    }
  }

  private void accumulate(Block a, int aOffset, Block b, int bOffset) {
    for (int i = 0; i < rows; i++) {
      double[] first = gram[aOffset + a.index[i]];
      double[] second = gram[aOffset + a.index[i] + 1];
      int column = bOffset + b.index[i];
      first[column] += a.low[i] * b.low[i];
      first[column + 1] += a.low[i] * b.high[i];
      second[column] += a.high[i] * b.low[i];
      second[column + 1] += a.high[i] * b.high[i];
    }
  }

  double product(int a, int b) {
    return a <= b ? gram[a][b] : gram[b][a];
  }

  /** The inner product of each column with the response. */
  double[] cross(double[] response) {
    double[] sums = new double[width + 1];
    for (int b = 0; b < blocks.size(); b++) {
      Block block = blocks.get(b);
      for (int i = 0; i < rows; i++) {
        int column = offsets[b] + block.index[i];
        sums[column] += block.low[i] * response[i];
        sums[column + 1] += block.high[i] * response[i];
      }
    }
    return sums;
  }

  double[] fitted(double[] coefficients) {
    double[] sums = new double[rows];
    for (int b = 0; b < blocks.size(); b++) {
      Block block = blocks.get(b);
      for (int i = 0; i < rows; i++) {
        sums[i] += block.at(i, coefficients, offsets[b]);
      }
    }
    return sums;
  }
}
