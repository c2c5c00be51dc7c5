package org.fmcit.baselines.internal.kernel;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;
import org.fmcit.internal.linalg.Matrix;

/** The leading eigenvalues of a positive semidefinite matrix, of which the upper half is read. */
public final class Spectrum {
  /**
   * The eigenvalues of a kernel fall through many orders of magnitude, and the first one found can
   * then take hundreds of steps. EJML's own limit does not grow with the size.
   */
  private static final int STEPS_PER_ROW = 30;

  private static final int FEWEST_STEPS = 225;

  private final SymmetricQRAlgorithmDecomposition_DDRM decomposition;
  private final int size;
  private final int[] kept;
  private final double[] values;

  private Spectrum(Matrix matrix, double share, boolean withVectors) {
    size = matrix.rows();
    DMatrixRMaj copy = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        copy.unsafe_set(i, j, matrix.get(Math.min(i, j), Math.max(i, j)));
      }
    }
    decomposition = new SymmetricQRAlgorithmDecomposition_DDRM(withVectors);
    decomposition.setMaxIterations(Math.max(FEWEST_STEPS, STEPS_PER_ROW * size));
    if (!decomposition.decompose(copy)) {
      throw new IllegalStateException("The eigenvalues of a symmetric matrix did not converge.");
    }
    double[] all = new double[size];
    Arrays.setAll(all, k -> decomposition.getEigenvalue(k).real);
    double floor = share * Math.max(0, Arrays.stream(all).max().orElse(0));
    kept = IntStream.range(0, size).filter(k -> all[k] > floor).toArray();
    values = Arrays.stream(kept).mapToDouble(k -> all[k]).toArray();
  }

  /** The eigenvalues above a share of the largest, from the largest down. */
  public static double[] valuesAbove(Matrix matrix, double share) {
    double[] values = new Spectrum(matrix, share, false).values;
    return Arrays.stream(values).map(v -> -v).sorted().map(v -> -v).toArray();
  }

  /** The eigenpairs whose values are above a share of the largest, in no particular order. */
  public static Spectrum pairsAbove(Matrix matrix, double share) {
    return new Spectrum(matrix, share, true);
  }

  public double value(int index) {
    return values[index];
  }

  /** The unit eigenvectors, one a row. */
  public Matrix vectors() {
    Matrix vectors = Matrix.zeros(kept.length, size);
    for (int i = 0; i < kept.length; i++) {
      vectors.setRow(i, Objects.requireNonNull(decomposition.getEigenVector(kept[i])).data);
    }
    return vectors;
  }
}
