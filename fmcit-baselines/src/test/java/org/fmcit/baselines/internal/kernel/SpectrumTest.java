package org.fmcit.baselines.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.fmcit.internal.linalg.Algebra;
import org.fmcit.internal.linalg.Matrix;
import org.junit.jupiter.api.Test;

/** A matrix with known eigenvalues that fall through 16 orders of magnitude, as a kernel's do. */
class SpectrumTest {
  private static final int SIZE = 600;
  private static final double SHARE = 1.05e-6;

  private final double[] expected =
      IntStream.range(0, SIZE).mapToDouble(k -> eigenvalue(k)).filter(v -> v > SHARE).toArray();

  @Test
  void findsTheValues() {
    assertThat(Spectrum.valuesAbove(graded(), SHARE)).containsExactly(expected, within(1e-13));
  }

  @Test
  void findsThePairs() {
    Matrix matrix = graded();
    Spectrum spectrum = Spectrum.pairsAbove(matrix, SHARE);
    Matrix vectors = spectrum.vectors();
    Matrix images = Algebra.plain().multiplier().times(vectors, matrix);
    assertThat(vectors.rows()).isEqualTo(expected.length);
    for (int k = 0; k < vectors.rows(); k++) {
      assertThat(vectors.rowRange(k, k + 1).sumOfSquares()).isCloseTo(1, within(1e-12));
      for (int i = 0; i < SIZE; i++) {
        assertThat(images.get(k, i))
            .isCloseTo(spectrum.value(k) * vectors.get(k, i), within(1e-13));
      }
    }
  }

  private static double eigenvalue(int k) {
    return StrictMath.pow(10, -16.0 * k / SIZE);
  }

  /** The eigenvectors are those of the discrete sine transform. */
  private static Matrix graded() {
    Matrix factor = Matrix.zeros(SIZE, SIZE);
    for (int k = 0; k < SIZE; k++) {
      double scale = Math.sqrt(2 * eigenvalue(k) / (SIZE + 1));
      for (int i = 0; i < SIZE; i++) {
        factor.set(i, k, scale * StrictMath.sin(Math.PI * (i + 1) * (k + 1) / (SIZE + 1)));
      }
    }
    return Algebra.plain().multiplier().timesOwnTranspose(factor);
  }
}
