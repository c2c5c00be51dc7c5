package org.fmcit.io.table.internal.parse;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fmcit.InputException;
import org.fmcit.io.internal.text.Grid;

/** Refuses a covariance or correlation matrix, whole or as a triangle, which holds no cases. */
final class Matrices {
  private static final int SMALLEST = 3;

  /** Lines above the matrix: a title, the sample size and the names. */
  private static final int MOST_LINES_ABOVE = 4;

  private Matrices() {}

  static void refuse(Grid grid) {
    int rows = grid.rows();
    if (rows < SMALLEST) {
      return;
    }
    int widest = Math.max(numbers(grid, rows - 1).length, 1);
    // An upper triangle ends in one number, and its first row tells the size.
    for (int row = 0; widest == 1 && row < Math.min(rows, MOST_LINES_ABOVE + 1); row++) {
      widest = numbers(grid, row).length == rows - row ? rows - row : 1;
    }
    int size = widest;
    if (size < SMALLEST || size > rows || rows > size + MOST_LINES_ABOVE) {
      return;
    }
    double[][] matrix = new double[size][];
    Arrays.setAll(matrix, i -> numbers(grid, rows - size + i));
    if (isCovariance(matrix)) {
      throw new InputException(
          grid.source()
              + " is a covariance or correlation matrix of "
              + size
              + " variables. fmcit needs the rows from which it was computed, one for each case,"
              + " since its tests look beyond linear dependence.");
    }
  }

  /** The numbers of a row, without its label. */
  private static double[] numbers(Grid grid, int row) {
    NumberScanner scanner = new NumberScanner();
    return IntStream.range(0, grid.width(row))
        .mapToDouble(column -> scanner.scan(grid, row, column) ? scanner.value() : Double.NaN)
        .filter(value -> !Double.isNaN(value))
        .toArray();
  }

  private static boolean isCovariance(double[][] matrix) {
    int size = matrix.length;
    boolean lower = IntStream.range(0, size).allMatch(i -> matrix[i].length == i + 1);
    boolean upper = IntStream.range(0, size).allMatch(i -> matrix[i].length == size - i);
    boolean whole = IntStream.range(0, size).allMatch(i -> matrix[i].length == size);
    if (!lower && !upper && !whole) {
      return false;
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        double entry = upper ? matrix[j][i - j] : matrix[i][j];
        double bound = Math.sqrt(matrix[i][upper ? 0 : i]) * Math.sqrt(matrix[j][upper ? 0 : j]);
        boolean symmetric = !whole || Math.abs(entry - matrix[j][i]) <= 1e-6 * bound;
        if (!(bound > 0 && Math.abs(entry) <= 1.01 * bound && symmetric)) {
          return false;
        }
      }
    }
    return true;
  }
}
