package org.fmcit.baselines.internal.kernel;

import static org.fmcit.internal.linalg.Multiplier.BLOCK;

import java.util.Arrays;
import org.fmcit.Context;
import org.fmcit.baselines.internal.Columns;
import org.fmcit.baselines.internal.QueryColumns;
import org.fmcit.internal.Lazy;
import org.fmcit.internal.linalg.Algebra;
import org.fmcit.internal.linalg.Cholesky;
import org.fmcit.internal.linalg.Matrix;
import org.fmcit.internal.linalg.Multiplier;

/**
 * The statistic with conditions: ⟨A, B⟩, where A = R K_X R and B = R K_Y R are what kernel ridge
 * regression on Z leaves of the kernels of X and Y, with R = ε (K_Z + εI)⁻¹. The weights of the
 * null law are the eigenvalues of the entrywise product W = A ∘ B.
 */
public final class ConditionalStatistic implements KernelStatistic {
  private static final double EPSILON = 1e-3;
  private static final double SMALL_EIGENVALUE = 1e-5;

  private final Algebra algebra;
  private final Context context;
  private final int rows;

  /** Factors with one row for each row of the data: A = x xᵀ and B = y yᵀ. */
  private final Matrix x;

  private final Matrix y;
  private final double value;
  private final Sums sums;
  private final Lazy<Double> cutFromMean;

  /** The sum of the entries of W, its trace, and the sum of their squares. */
  private record Sums(double entries, double trace, double squares) {
    Sums plus(Sums other) {
      return new Sums(entries + other.entries, trace + other.trace, squares + other.squares);
    }
  }

  ConditionalStatistic(
      QueryColumns standard, Width width, Truncation truncation, Algebra algebra, Context context) {
    this.algebra = algebra;
    this.context = context;
    this.rows = standard.rows();
    int conditions = standard.z().length;
    GaussianKernel[] kernels =
        Arrays.stream(new double[][][] {extendedX(standard), {standard.y()}, standard.z()})
            .map(columns -> new GaussianKernel(columns, width.theta(columns, conditions), algebra))
            .toArray(GaussianKernel[]::new);
    Matrix ridge = kernels[2].centredCholesky(EPSILON);
    Matrix wholeX = residual(kernels[0].factor(), ridge);
    Matrix wholeY = residual(kernels[1].factor(), ridge);
    Matrix a = Matrix.zeros(rows, rows);
    Sums whole = sums(wholeX, wholeY, a);
    value = whole.entries();
    boolean exact = truncation == Truncation.EXACT;
    x = exact ? truncated(wholeX) : wholeX;
    y = exact ? truncated(wholeY) : wholeY;
    sums = exact ? sums(x, y, a) : whole;
    // B has so few eigenvalues that cutting it hardly matters.
    cutFromMean =
        new Lazy<>(
            () ->
                exact
                    ? 0
                    : SmallEigenvalues.weightedTrace(a, diagonalOfB(), SMALL_EIGENVALUE, algebra));
  }

  /** X followed by the conditions at half weight, from standardised columns. */
  public static double[][] extendedX(QueryColumns standard) {
    return Columns.join(
        standard.x(),
        Arrays.stream(standard.z())
            .map(column -> Arrays.stream(column).map(v -> v / 2).toArray())
            .toArray(double[][]::new));
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public double nullMean() {
    return sums.trace() - cutFromMean.get();
  }

  @Override
  public double nullVariance() {
    return 2 * sums.squares();
  }

  @Override
  public double[] nullWeights(double share) {
    if (x.columns() == 0 || y.columns() == 0) {
      return new double[0];
    }
    Matrix product = Matrix.zeros(rows, rows);
    context.forEach(
        blocks(rows),
        block -> {
          Matrix own = stripOf(product, block);
          own.assign(strip(x, y, block, own), 1);
        });
    return Spectrum.valuesAbove(product, share);
  }

  /** H R Fᵀ. The centring H commutes with R and comes last, so the zeros of F save work. */
  private Matrix residual(GaussianKernel.Factor factor, Matrix ridge) {
    int rank = factor.matrix().rows();
    Matrix result = Matrix.zeros(rows, rank);
    context.forEach(
        blocks(rank),
        block -> {
          int left = block * BLOCK;
          int width = Math.min(BLOCK, rank - left);
          int zeros = factor.triangular() ? left : 0;
          int rest = rows - zeros;
          Matrix part = Matrix.zeros(rows, width);
          part.rowRange(zeros, rows)
              .assign(factor.matrix().block(left, zeros, width, rest).transposed(), EPSILON);
          Cholesky cholesky = algebra.cholesky();
          cholesky.solveTransposed(
              ridge.block(zeros, zeros, rest, rest), part.rowRange(zeros, rows));
          cholesky.solve(ridge, part);
          part.centreColumns();
          result.block(0, left, rows, width).assign(part, 1);
        });
    return result;
  }

  /** The factor of F Fᵀ without its small eigenvalues, which are also those of FᵀF. */
  private Matrix truncated(Matrix factor) {
    Multiplier multiplier = algebra.multiplier();
    Spectrum leading =
        Spectrum.pairsAbove(multiplier.timesOwnTranspose(factor.transposed()), SMALL_EIGENVALUE);
    return multiplier.times(factor, leading.vectors().transposed());
  }

  private double[] diagonalOfB() {
    double[] diagonal = new double[rows];
    Arrays.setAll(diagonal, i -> y.rowRange(i, i + 1).sumOfSquares());
    return diagonal;
  }

  /** Also leaves the upper half of A in {@code a}. */
  private Sums sums(Matrix factorX, Matrix factorY, Matrix a) {
    Sums[] parts = new Sums[blocks(rows)];
    context.forEach(
        parts.length,
        block -> parts[block] = sumsOf(strip(factorX, factorY, block, stripOf(a, block))));
    return Arrays.stream(parts).reduce(Sums::plus).orElseThrow();
  }

  private static Sums sumsOf(Matrix strip) {
    double trace = 0;
    double entries = 0;
    double squares = 0;
    for (int i = 0; i < strip.rows(); i++) {
      double rowEntries = 0;
      double rowSquares = 0;
      for (int j = i + 1; j < strip.columns(); j++) {
        rowEntries += strip.get(i, j);
        rowSquares += strip.get(i, j) * strip.get(i, j);
      }
      double diagonal = strip.get(i, i);
      trace += diagonal;
      entries += diagonal + 2 * rowEntries;
      squares += diagonal * diagonal + 2 * rowSquares;
    }
    return new Sums(entries, trace, squares);
  }

  /** One block of rows of W, from the diagonal to the right. That of A is left in {@code a}. */
  private Matrix strip(Matrix factorX, Matrix factorY, int block, Matrix a) {
    int top = block * BLOCK;
    int bottom = top + a.rows();
    a.clear();
    Matrix b = Matrix.zeros(bottom - top, rows - top);
    Multiplier multiplier = algebra.multiplier();
    multiplier.addUpper(
        1, factorX.rowRange(top, bottom), factorX.rowRange(top, rows).transposed(), a);
    multiplier.addUpper(
        1, factorY.rowRange(top, bottom), factorY.rowRange(top, rows).transposed(), b);
    b.multiplyEntries(a);
    return b;
  }

  private Matrix stripOf(Matrix square, int block) {
    int top = block * BLOCK;
    return square.block(top, top, Math.min(BLOCK, rows - top), rows - top);
  }

  private static int blocks(int size) {
    return (size + BLOCK - 1) / BLOCK;
  }
}
