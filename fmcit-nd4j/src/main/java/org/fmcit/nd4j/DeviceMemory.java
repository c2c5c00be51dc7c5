package org.fmcit.nd4j;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

/**
 * Matrices that are freed together, without waiting for the garbage collector. All are stored
 * column after column, as BLAS wants, so a row of data is a column here and nothing needs
 * transposing.
 */
final class DeviceMemory implements AutoCloseable {
  private final List<INDArray> owned = new ArrayList<>();

  INDArray zeros(int height, int width) {
    return own(Nd4j.create(DataType.FLOAT, new long[] {height, width}, 'f'));
  }

  /** A row of ones. A product with it adds a bias to every column, or sums the columns. */
  INDArray ones(int width) {
    return zeros(1, width).assign(1);
  }

  /** A matrix of the first {@code height * width} values. */
  INDArray upload(float[] values, int height, int width) {
    int length = Math.multiplyExact(height, width);
    float[] exact = values.length == length ? values : Arrays.copyOf(values, length);
    return own(
        Nd4j.create(
            exact, new long[] {height, width}, new long[] {1, height}, 'f', DataType.FLOAT));
  }

  INDArray own(INDArray array) {
    owned.add(array);
    return array;
  }

  /** The values of a matrix that is not a view. */
  static float[] download(INDArray matrix) {
    Nd4j.getExecutioner().commit();
    return matrix.data().asFloat();
  }

  @Override
  public void close() {
    // A GPU may still be working on them.
    Nd4j.getExecutioner().commit();
    owned.forEach(INDArray::close);
    owned.clear();
  }
}
