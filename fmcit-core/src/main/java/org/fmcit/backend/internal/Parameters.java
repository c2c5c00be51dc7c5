package org.fmcit.backend.internal;

/** One array of trainable values with its gradient, Adam's moments and its moving average. */
record Parameters(
    float[] values, float[] gradient, float[] first, float[] second, float[] average) {
  static Parameters of(float[] values) {
    int size = values.length;
    return new Parameters(
        values, new float[size], new float[size], new float[size], values.clone());
  }
}
