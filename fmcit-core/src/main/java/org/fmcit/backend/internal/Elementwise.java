package org.fmcit.backend.internal;

import org.fmcit.backend.Optimizer;

/** Loops that both backends share: they are simple enough for Java to vectorise by itself. */
final class Elementwise {
  /** Any normal positive float times this is at least 1. */
  private static final float HUGE = 0x1p126f;

  private Elementwise() {}

  static void relu(float[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = Math.max(values[i], 0);
    }
  }

  /** Zeroes the gradient wherever the output of ReLU is zero. A branch would not be vectorised. */
  static void gate(float[] gradient, float[] outputs, int count) {
    for (int i = 0; i < count; i++) {
      gradient[i] *= Math.min(outputs[i] * HUGE, 1);
    }
  }

  /** In four loops, because Java vectorises only short ones. */
  static void adam(Parameters p, AdamStep step) {
    updateFirstMoment(p.first(), p.gradient(), step.scale());
    updateSecondMoment(p.second(), p.gradient(), step.scale());
    move(p.values(), p.first(), p.second(), step);
    average(p.average(), p.values(), step.averaging());
  }

  private static void updateFirstMoment(float[] first, float[] gradient, float scale) {
    for (int i = 0; i < first.length; i++) {
      float moment = first[i] * Optimizer.BETA1 + gradient[i] * scale * (1 - Optimizer.BETA1);
      first[i] = moment + AdamStep.FLUSH - AdamStep.FLUSH;
    }
  }

  private static void updateSecondMoment(float[] second, float[] gradient, float scale) {
    for (int i = 0; i < second.length; i++) {
      float g = gradient[i] * scale;
      second[i] = second[i] * Optimizer.BETA2 + g * (1 - Optimizer.BETA2) * g;
    }
  }

  private static void move(float[] values, float[] first, float[] second, AdamStep step) {
    float rate = step.rate();
    float epsilon = step.epsilon();
    float shrink = step.shrink();
    for (int i = 0; i < values.length; i++) {
      values[i] = values[i] * shrink - first[i] * rate / ((float) Math.sqrt(second[i]) + epsilon);
    }
  }

  private static void average(float[] average, float[] values, float share) {
    float rest = 1 - share;
    for (int i = 0; i < values.length; i++) {
      average[i] = average[i] * rest + values[i] * share;
    }
  }

  /** x = weights[0] x + weights[1] a + weights[2] b + weights[3] c. */
  static void combine(
      float[] weights, float[] x, float[] a, float[] b, float[] c, int from, int to) {
    float ofX = weights[0];
    float ofA = weights[1];
    float ofB = weights[2];
    float ofC = weights[3];
    for (int i = from; i < to; i++) {
      x[i] = x[i] * ofX + a[i] * ofA + b[i] * ofB + c[i] * ofC;
    }
  }
}
