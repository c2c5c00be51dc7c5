package org.fmcit.internal.linalg;

import java.util.List;
import jdk.incubator.vector.FloatVector;

/** The innermost loops on the Vector API. Each class of them is loaded when it is first used. */
final class VectorRoutines implements Routines {
  private static final int FLOAT_LANES = FloatVector.SPECIES_PREFERRED.length();
  private static final int LONG_COLUMN = 1500;
  private static final Routines PLAIN = new PlainRoutines();

  private VectorRoutines() {}

  static Routines create() {
    return new VectorRoutines();
  }

  @Override
  public int floatLanes() {
    return FLOAT_LANES;
  }

  @Override
  public void multiply(Product shape, float[] a, float[] b, float[] c) {
    VectorTiles.multiply(shape, a, b, c);
  }

  @Override
  public void dotTile(
      float[] a0,
      float[] a1,
      float[] a2,
      float[] a3,
      float[] b0,
      float[] b1,
      int from,
      int to,
      float[] sums) {
    for (int lane = 0; lane < Dots.LANES; lane += VectorDots.WIDTH) {
      VectorDots.tile(a0, a1, a2, a3, b0, b1, from, to, lane, sums);
    }
  }

  @Override
  public void wideDots(List<float[]> columns, float[] b, double[] out) {
    // Short columns do not repay the compiling of another kernel.
    if (FLOAT_LANES < 2 * VectorWideDots.LANES || b.length < LONG_COLUMN) {
      PLAIN.wideDots(columns, b, out);
    } else {
      VectorWideDots.of(columns, b, out);
    }
  }

  @Override
  public int tileColumns() {
    return VectorDoubles.tileColumns();
  }

  @Override
  public void tile(int depth, double[] a, int fromA, double[] b, int fromB, double[] out) {
    VectorDoubles.tile(depth, a, fromA, b, fromB, out);
  }

  @Override
  public void addTile(double scale, double[] tile, double[] c, int at, int stride) {
    VectorDoubles.addTile(scale, tile, c, at, stride);
  }

  @Override
  public void addRows(
      double[] weights,
      int count,
      double[] rows,
      int from,
      int stride,
      double[] out,
      int at,
      int length) {
    VectorDoubles.addRows(weights, count, rows, from, stride, out, at, length);
  }

  @Override
  public void squaredDistances(
      double[][] columns, int row, int from, int length, double[] out, int at) {
    VectorDoubles.squaredDistances(columns, row, from, length, out, at);
  }

  @Override
  public void exp(double factor, double[] values, int from, int length) {
    VectorDoubles.exp(factor, values, from, length);
  }

  @Override
  public void cosineOfTurns(double[] values) {
    VectorDoubles.cosineOfTurns(values);
  }
}
