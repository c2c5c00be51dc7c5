package org.fmcit.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.fmcit.Context;
import org.fmcit.backend.Backends;
import org.fmcit.internal.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Both sets of routines against Commons Math and each other, at sizes that leave remainders. */
class DenseAlgebraTest {
  private static final List<Routines> BOTH = List.of(new PlainRoutines(), VectorRoutines.create());

  @ParameterizedTest
  @CsvSource({"1, 1, 1", "7, 13, 5", "101, 259, 19", "13, 3, 801", "801, 2, 801"})
  void multiplies(int rows, int depth, int columns) {
    Matrix a = random(depth, rows).transposed();
    Matrix b = random(depth + 2, columns + 3).block(1, 2, depth, columns);
    for (Routines routines : BOTH) {
      Multiplier multiplier = new Multiplier(routines);
      assertClose(multiplier.times(a, b), commons(a).multiply(commons(b)));
      assertClose(multiplier.timesOwnTranspose(a), commons(a).multiply(commons(a).transpose()));
    }
  }

  @ParameterizedTest
  @CsvSource({"1", "24", "25", "73", "150"})
  void solves(int size) {
    Matrix s = new Multiplier(new PlainRoutines()).timesOwnTranspose(random(size, size));
    s.addToDiagonal(1);
    Matrix right = random(size, 37);
    RealMatrix expected = new CholeskyDecomposition(commons(s)).getSolver().solve(commons(right));
    for (Routines routines : BOTH) {
      Cholesky cholesky = new Cholesky(routines);
      Matrix factor = s.copy();
      Matrix solution = right.copy();
      assertThat(cholesky.solveSystem(factor, solution)).isTrue();
      assertClose(solution, expected);

      Matrix indefinite = s.copy();
      indefinite.set(size - 1, size - 1, -1);
      assertThat(cholesky.factor(indefinite)).isFalse();
    }
  }

  @Test
  void theVectorFunctionsMatchThePlainOnes() {
    double[][] columns = {
      new Random(1).doubles(1003, -9, 9).toArray(), new Random(2).doubles(1003).toArray()
    };
    double[][] kernels = new double[2][1003];
    double[][] cosines = {columns[0].clone(), columns[0].clone()};
    for (int k = 0; k < 2; k++) {
      BOTH.get(k).squaredDistances(columns, 5, 2, 1001, kernels[k], 1);
      BOTH.get(k).exp(-2, kernels[k], 1, 1001);
      BOTH.get(k).cosineOfTurns(cosines[k]);
    }
    for (int i = 0; i < 1003; i++) {
      assertThat(kernels[1][i]).isCloseTo(kernels[0][i], withinPercentage(1e-11));
    }
    assertThat(cosines[1]).containsExactly(cosines[0], within(1e-14));
  }

  @ParameterizedTest
  @CsvSource({"7, 2", "2000, 0", "2000, 4", "2001, 1", "2003, 7"})
  void wideProductsAreExactlyThoseOfSingleColumns(int rows, int count) {
    Random random = new Random(rows);
    float[][] columns = new float[count + 1][rows];
    for (float[] column : columns) {
      for (int row = 0; row < rows; row++) {
        column[row] = (float) random.nextGaussian();
      }
    }
    List<float[]> others = Arrays.asList(columns).subList(0, count);
    double[] expected = others.stream().mapToDouble(a -> Vectors.dot(a, columns[count])).toArray();
    for (Routines routines : BOTH) {
      double[] found = new double[count];
      routines.wideDots(others, columns[count], found);
      assertThat(found).isEqualTo(expected);
    }
  }

  @Test
  void followsTheBackend() {
    Context context = Context.withDefaults();
    assertThat(Algebra.of(context.withBackend(Backends.named("scalar"))).routines())
        .isInstanceOf(PlainRoutines.class);
    assertThat(Algebra.of(context.withBackend(Backends.named("vector"))).routines())
        .isInstanceOf(VectorRoutines.class);
  }

  /**
   * Only AVX-512 chooses the tall tiles, so they are called directly, at whatever width there is.
   */
  @ParameterizedTest
  @CsvSource({"1", "7", "40"})
  void theTallTilesGiveThePlainProduct(int depth) {
    int rows = VectorTallTiles.ROWS;
    int columns = 2 * VectorRoutines.create().floatLanes();
    float[] a = floats(rows * depth);
    float[] b = floats(depth * columns);
    float[] c = new float[rows * columns];
    float[] expected = new float[c.length];

    VectorTallTiles.alongRows(a, 0, depth, b, 0, depth, columns, c, 0, columns);
    Algebra.plain().multiply(rows, a, depth, b, columns, expected);
    assertThat(c).containsExactly(expected, within(1e-4f));

    VectorTallTiles.downColumns(a, 0, rows, b, 0, depth, columns, c, 0, columns);
    Algebra.plain().cross(depth, a, rows, b, columns, expected);
    assertThat(c).containsExactly(expected, within(1e-4f));
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 3", "5, 3, 1024", "2, 9, 2051", "7, 8, 100", "0, 2, 10"})
  void anInnerProductDependsOnItsTwoColumnsAlone(int aCount, int bCount, int rows) {
    float[][] columns = new float[1 + aCount + bCount][];
    Arrays.setAll(columns, c -> floats(rows + c));
    int bFrom = 1 + aCount;
    for (Algebra algebra : List.of(Algebra.plain(), Algebra.fastest())) {
      double[] all = new double[aCount * bCount];
      algebra.dots(columns, 1, bFrom, columns, bFrom, columns.length, rows, all);
      for (int cell = 0; cell < all.length; cell++) {
        int a = 1 + cell / bCount;
        int b = bFrom + cell % bCount;
        double exact =
            IntStream.range(0, rows).mapToDouble(r -> (double) columns[a][r] * columns[b][r]).sum();
        double[] swapped = {Double.NaN};
        algebra.dots(columns, b, b + 1, columns, a, a + 1, rows, swapped);
        assertThat(all[cell]).isCloseTo(exact, within(1e-4)).isEqualTo(swapped[0]);
      }
    }
  }

  private static float[] floats(int size) {
    Random random = new Random(size);
    float[] values = new float[size];
    for (int i = 0; i < size; i++) {
      values[i] = (float) random.nextGaussian();
    }
    return values;
  }

  private static Matrix random(int rows, int columns) {
    return Matrix.over(
        new Random(rows).doubles((long) rows * columns, -1, 1).toArray(), rows, columns);
  }

  private static RealMatrix commons(Matrix matrix) {
    RealMatrix copy = MatrixUtils.createRealMatrix(matrix.rows(), matrix.columns());
    for (int i = 0; i < matrix.rows(); i++) {
      for (int j = 0; j < matrix.columns(); j++) {
        copy.setEntry(i, j, matrix.get(i, j));
      }
    }
    return copy;
  }

  private static void assertClose(Matrix actual, RealMatrix expected) {
    assertThat(commons(actual).subtract(expected).getFrobeniusNorm()).isLessThan(1e-10);
  }
}
