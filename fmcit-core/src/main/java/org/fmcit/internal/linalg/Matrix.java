package org.fmcit.internal.linalg;

import java.util.Arrays;

/** A mutable matrix, stored by rows, or a block or the transpose of one, which shares its cells. */
public final class Matrix {
  final double[] cells;
  final int rowStep;
  final int columnStep;
  private final int start;
  private final int rows;
  private final int columns;

  private Matrix(double[] cells, int start, int rows, int columns, int rowStep, int columnStep) {
    this.cells = cells;
    this.start = start;
    this.rows = rows;
    this.columns = columns;
    this.rowStep = rowStep;
    this.columnStep = columnStep;
  }

  public static Matrix zeros(int rows, int columns) {
    return over(new double[Math.multiplyExact(rows, columns)], rows, columns);
  }

  /** The matrix whose rows follow one another in this array, which is not copied. */
  public static Matrix over(double[] cells, int rows, int columns) {
    return new Matrix(cells, 0, rows, columns, columns, 1);
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  public double get(int row, int column) {
    return cells[index(row, column)];
  }

  public void set(int row, int column, double value) {
    cells[index(row, column)] = value;
  }

  /** Overwrites a row of a matrix that is not transposed. */
  public void setRow(int row, double[] values) {
    System.arraycopy(values, 0, cells, index(row, 0), columns);
  }

  public Matrix block(int row, int column, int height, int width) {
    return new Matrix(cells, index(row, column), height, width, rowStep, columnStep);
  }

  /** The rows from {@code from} up to, but without, {@code to}. */
  public Matrix rowRange(int from, int to) {
    return block(from, 0, to - from, columns);
  }

  public Matrix transposed() {
    return new Matrix(cells, start, columns, rows, columnStep, rowStep);
  }

  public Matrix copy() {
    Matrix copy = zeros(rows, columns);
    copy.assign(this, 1);
    return copy;
  }

  /** Fills a matrix that is not transposed with zeros. */
  public void clear() {
    for (int i = 0; i < rows; i++) {
      Arrays.fill(cells, index(i, 0), index(i, columns), 0);
    }
  }

  /** Overwrites this matrix with a multiple of another. */
  public void assign(Matrix source, double factor) {
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        set(i, j, factor * source.get(i, j));
      }
    }
  }

  /** Multiplies each cell by the same cell of another matrix. */
  public void multiplyEntries(Matrix other) {
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        cells[index(i, j)] *= other.get(i, j);
      }
    }
  }

  /** Copies the cells above the diagonal to those below it. */
  public void mirrorUpper() {
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < i; j++) {
        set(i, j, get(j, i));
      }
    }
  }

  public void addToDiagonal(double value) {
    for (int i = 0; i < rows; i++) {
      cells[index(i, i)] += value;
    }
  }

  /** Subtracts from each column its mean. */
  public void centreColumns() {
    double[] means = new double[columns];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        means[j] += get(i, j);
      }
    }
    for (int j = 0; j < columns; j++) {
      means[j] /= rows;
    }
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        cells[index(i, j)] -= means[j];
      }
    }
  }

  public double sumOfSquares() {
    double sum = 0;
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        sum += get(i, j) * get(i, j);
      }
    }
    return sum;
  }

  int index(int row, int column) {
    return start + row * rowStep + column * columnStep;
  }
}
