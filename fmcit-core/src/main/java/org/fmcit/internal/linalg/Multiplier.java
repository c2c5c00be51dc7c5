package org.fmcit.internal.linalg;

import static org.fmcit.internal.linalg.Routines.TILE_ROWS;

import java.util.Arrays;
import org.fmcit.internal.Interrupts;

/**
 * Matrix products from packed panels and a register tile (Goto and van de Geijn 2008). An instance
 * keeps its panels between calls, so it serves one thread.
 */
public final class Multiplier {
  /** A side of a block that is a whole number of tiles at every vector width. */
  public static final int BLOCK = 192;

  private static final int PANEL_DEPTH = 256;
  private static final int PANEL_ROWS = 96;
  private static final int PANEL_COLUMNS = 4 * BLOCK;

  private final Routines routines;
  private final int tileColumns;
  private final double[] tile;
  private double[] packedA = {};
  private double[] packedB = {};

  Multiplier(Routines routines) {
    this.routines = routines;
    this.tileColumns = routines.tileColumns();
    this.tile = new double[TILE_ROWS * tileColumns];
  }

  /** The product a b. */
  public Matrix times(Matrix a, Matrix b) {
    Matrix product = Matrix.zeros(a.rows(), b.columns());
    add(1, a, b, product);
    return product;
  }

  /** The product of a row and a matrix that is not transposed. */
  public double[] times(double[] row, Matrix b) {
    double[] product = new double[b.columns()];
    // A few rows at a time are read as streams; all at once would miss the cache at every step.
    for (int top = 0; top < row.length; top += TILE_ROWS) {
      double[] weights = Arrays.copyOfRange(row, top, Math.min(row.length, top + TILE_ROWS));
      routines.addRows(
          weights, weights.length, b.cells, b.index(top, 0), b.rowStep, product, 0, product.length);
    }
    return product;
  }

  /** The symmetric product a aᵀ. */
  public Matrix timesOwnTranspose(Matrix a) {
    Matrix product = Matrix.zeros(a.rows(), a.rows());
    addUpper(1, a, a.transposed(), product);
    product.mirrorUpper();
    return product;
  }

  /** Adds scale · a b to c, which is not transposed. */
  public void add(double scale, Matrix a, Matrix b, Matrix c) {
    multiply(scale, a, b, c, false);
  }

  /** Like {@link #add}, in half the time; the cells below the diagonal are left undefined. */
  public void addUpper(double scale, Matrix a, Matrix b, Matrix c) {
    multiply(scale, a, b, c, true);
  }

  private void multiply(double scale, Matrix a, Matrix b, Matrix c, boolean upper) {
    for (int left = 0; left < c.columns(); left += PANEL_COLUMNS) {
      int width = Math.min(PANEL_COLUMNS, c.columns() - left);
      int bottom = upper ? Math.min(c.rows(), left + width) : c.rows();
      for (int k = 0; k < a.columns(); k += PANEL_DEPTH) {
        int depth = Math.min(PANEL_DEPTH, a.columns() - k);
        packedB = pack(b.block(k, left, depth, width).transposed(), tileColumns, packedB);
        for (int top = 0; top < bottom; top += PANEL_ROWS) {
          Interrupts.check();
          int height = Math.min(PANEL_ROWS, bottom - top);
          packedA = pack(a.block(top, k, height, depth), TILE_ROWS, packedA);
          addPanels(scale, depth, c.block(top, left, height, width), upper ? left - top : height);
        }
      }
    }
  }

  /** Leaves out the tiles in which every row number exceeds the column number by over the lead. */
  private void addPanels(double scale, int depth, Matrix c, int lead) {
    for (int j = 0; j < c.columns(); j += tileColumns) {
      int width = Math.min(tileColumns, c.columns() - j);
      int bottom = Math.min(c.rows(), j + width + lead);
      for (int i = 0; i < bottom; i += TILE_ROWS) {
        int height = Math.min(TILE_ROWS, c.rows() - i);
        routines.tile(depth, packedA, i * depth, packedB, j * depth, tile);
        if (height == TILE_ROWS && width == tileColumns) {
          routines.addTile(scale, tile, c.cells, c.index(i, j), c.rowStep);
        } else {
          addEdge(scale, c.block(i, j, height, width));
        }
      }
    }
  }

  private void addEdge(double scale, Matrix c) {
    for (int i = 0; i < c.rows(); i++) {
      for (int j = 0; j < c.columns(); j++) {
        c.cells[c.index(i, j)] += scale * tile[i * tileColumns + j];
      }
    }
  }

  /**
   * Stores groups of rows column by column. A short last group keeps stale values, which reach only
   * the part of an edge tile that is thrown away.
   */
  private static double[] pack(Matrix source, int group, double[] buffer) {
    int depth = source.columns();
    int size = (source.rows() + group - 1) / group * group * depth;
    double[] packed = buffer.length >= size ? buffer : new double[size];
    for (int top = 0; top < source.rows(); top += group) {
      int height = Math.min(group, source.rows() - top);
      int i = 0;
      for (; i + 2 <= height; i += 2) {
        packPair(source, top + i, packed, top * depth + i, group);
      }
      for (int k = 0; i < height && k < depth; k++) {
        packed[top * depth + i + k * group] = source.get(top + i, k);
      }
    }
    return packed;
  }

  private static void packPair(Matrix source, int row, double[] packed, int start, int group) {
    double[] cells = source.cells;
    int rowStep = source.rowStep;
    int columnStep = source.columnStep;
    int from = source.index(row, 0);
    int to = start;
    for (int k = source.columns(); k > 0; k--) {
      packed[to] = cells[from];
      packed[to + 1] = cells[from + rowStep];
      from += columnStep;
      to += group;
    }
  }
}
