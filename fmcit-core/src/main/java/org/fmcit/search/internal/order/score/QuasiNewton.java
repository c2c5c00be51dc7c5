package org.fmcit.search.internal.order.score;

import java.util.ArrayList;
import java.util.List;
import org.fmcit.search.internal.order.data.Triangle;

/** Maximises a concave log-likelihood by BFGS updates, in the two loops of Nocedal (1980). */
final class QuasiNewton {
  private static final int MAX_STEPS = 40;
  private static final int MAX_CUTS = 10;
  private static final double CUT = 0.25;

  // In log-likelihood: far below any charge.
  private static final double CONVERGED = 0.02;

  /** A function whose curvature is about 1 at the start. */
  interface Objective {
    /** Returns the value at a point, and sets the gradient. */
    double evaluate(double[] point, double[] gradient);
  }

  /** A step, and how much the gradient fell along it. */
  private static final class Secant {
    final double[] step;
    final double[] fall;
    final double curvature;

    Secant(double[] step, double[] fall) {
      this.step = step;
      this.fall = fall;
      curvature = dot(step, fall);
    }
  }

  private QuasiNewton() {}

  /** The best point found. The objective was last evaluated there, or a negligible step away. */
  static double[] maximise(Objective objective, double[] start) {
    double[] point = start;
    double[] gradient = new double[point.length];
    double value = objective.evaluate(point, gradient);
    List<Secant> secants = new ArrayList<>();
    for (int steps = 0; steps < MAX_STEPS; steps++) {
      double[] direction = direction(gradient, secants);
      if (dot(direction, gradient) / 2 < CONVERGED) {
        break;
      }
      double[] next = plus(point, 1, direction);
      double[] nextGradient = new double[point.length];
      double nextValue = objective.evaluate(next, nextGradient);
      for (int cuts = 1; cuts <= MAX_CUTS && !(nextValue > value); cuts++) {
        next = plus(point, Math.pow(CUT, cuts), direction);
        nextValue = objective.evaluate(next, nextGradient);
      }
      Secant secant = new Secant(plus(next, -1, point), plus(gradient, -1, nextGradient));
      if (!(nextValue > value && secant.curvature > 0)) {
        break;
      }
      secants.add(secant);
      point = next;
      gradient = nextGradient;
      value = nextValue;
    }
    return point;
  }

  private static double[] direction(double[] gradient, List<Secant> secants) {
    double[] direction = gradient;
    double[] shares = new double[secants.size()];
    for (int i = shares.length - 1; i >= 0; i--) {
      Secant secant = secants.get(i);
      shares[i] = dot(secant.step, direction) / secant.curvature;
      direction = plus(direction, -shares[i], secant.fall);
    }
    if (!secants.isEmpty()) {
      Secant last = secants.get(shares.length - 1);
      direction = plus(direction, last.curvature / dot(last.fall, last.fall) - 1, direction);
    }
    for (int i = 0; i < shares.length; i++) {
      Secant secant = secants.get(i);
      double share = shares[i] - dot(secant.fall, direction) / secant.curvature;
      direction = plus(direction, share, secant.step);
    }
    return direction;
  }

  private static double dot(double[] a, double[] b) {
    return Triangle.dot(a, 0, b, 0, a.length);
  }

  private static double[] plus(double[] a, double times, double[] b) {
    double[] sum = new double[a.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = a[i] + times * b[i];
    }
    return sum;
  }
}
