package org.fmcit.nd4j;

import org.fmcit.backend.Activation;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.api.ops.impl.scalar.RectifiedLinear;
import org.nd4j.linalg.api.ops.impl.scalar.Step;
import org.nd4j.linalg.api.ops.impl.transforms.strict.Swish;
import org.nd4j.linalg.api.ops.impl.transforms.strict.SwishDerivative;
import org.nd4j.linalg.factory.Nd4j;

/** The operations that training and sampling share. None allocates a matrix. */
final class Matrices {
  private Matrices() {}

  /** Sets c to {@code scale * a b + keep * c}. */
  static void multiply(INDArray a, INDArray b, INDArray c, double scale, double keep) {
    Nd4j.gemm(a, b, c, false, false, scale, keep);
  }

  /** Sets c to the product of a's transpose and b. */
  static void multiplyTransposedLeft(INDArray a, INDArray b, INDArray c) {
    Nd4j.gemm(a, b, c, true, false, 1, 0);
  }

  /** Sets c to the product of a and b's transpose. */
  static void multiplyTransposedRight(INDArray a, INDArray b, INDArray c) {
    Nd4j.gemm(a, b, c, false, true, 1, 0);
  }

  /** Adds {@code scale * x} to y. */
  static void addScaled(double scale, INDArray x, INDArray y) {
    if (scale != 0) {
      Nd4j.getBlasWrapper().level1().axpy(x.length(), scale, x, y);
    }
  }

  /**
   * The root of the sum of all squares. It waits for the device. BLAS's nrm2 would not do: on a
   * card it shares one cuBLAS handle with all threads' products, under another lock than theirs.
   */
  static double norm(INDArray values) {
    return values.norm2Number().doubleValue();
  }

  static void activate(Activation activation, INDArray in, INDArray out) {
    Nd4j.exec(activation == Activation.RELU ? new RectifiedLinear(in, out) : new Swish(in, out));
  }

  /** Replaces the values by the activation's slopes there. */
  static void toSlopes(Activation activation, INDArray values) {
    Nd4j.exec(
        activation == Activation.RELU
            ? new Step(values, values)
            : new SwishDerivative(values, values));
  }

  /** The values from an offset of a one-column matrix, as a matrix that shares them. */
  static INDArray view(INDArray column, long offset, int height, int width) {
    return Nd4j.create(
        column.data(), new long[] {height, width}, new long[] {1, height}, offset, 'f');
  }
}
