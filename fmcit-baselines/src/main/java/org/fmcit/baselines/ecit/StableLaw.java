package org.fmcit.baselines.ecit;

import org.apache.commons.math3.special.Gamma;
import org.fmcit.internal.Tails;

/** The symmetric stable law with characteristic function exp(−|t|^a), for a from 1 to 2. */
final class StableLaw {
  /** P-values are kept this far from 0 and 1, where the quantiles are infinite. */
  private static final double MARGIN = 1e-15;

  private static final int TABLE_END = 20;
  private static final int NODES_PER_UNIT = 128;
  private static final int QUADRATURE_POINTS = 1024;

  private final double index;
  private final double[] tails = new double[TABLE_END * NODES_PER_UNIT + 1];
  private final double[] densities = new double[tails.length];

  /** The far tail as a power series in x^−a. */
  private final double[] series = new double[12];

  StableLaw(double index) {
    this.index = index;
    double factorial = 1;
    for (int k = 1; k < series.length; k++) {
      factorial *= -k;
      series[k] = -Gamma.gamma(k * index) * Math.sin(k * Math.PI * index / 2) / factorial / Math.PI;
    }
    tabulate();
  }

  /** The mean of the quantiles of independent p-values, scaled so that it has this law again. */
  double pool(double... pValues) {
    double sum = 0;
    for (double p : pValues) {
      sum += quantile(Math.max(MARGIN, Math.min(1 - MARGIN, p)));
    }
    return sum * Math.pow(pValues.length, -1 / index);
  }

  double cdf(double x) {
    return x < 0 ? tail(-x) : 1 - tail(x);
  }

  private double quantile(double p) {
    double target = Math.min(p, 1 - p);
    double low = 0;
    double high = 1;
    while (tail(high) > target) {
      low = high;
      high *= 2;
    }
    for (int step = 0; step < 44; step++) {
      double middle = (low + high) / 2;
      if (tail(middle) > target) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return p < 0.5 ? -low : low;
  }

  /** The chance of a value above x, which is not negative. */
  private double tail(double x) {
    if (index == 2) {
      return Tails.twoSidedNormal(x / Math.sqrt(2)) / 2;
    }
    double tail = 0;
    if (x >= TABLE_END) {
      double power = Math.pow(x, -index);
      for (int k = series.length - 1; k > 0; k--) {
        tail = (tail + series[k]) * power;
      }
    } else {
      // Cubic Hermite interpolation.
      int node = (int) (x * NODES_PER_UNIT);
      double t = x * NODES_PER_UNIT - node;
      double slopes = ((1 - t) * densities[node] - t * densities[node + 1]) / NODES_PER_UNIT;
      tail =
          tails[node]
              + t * t * (3 - 2 * t) * (tails[node + 1] - tails[node])
              - t * (1 - t) * slopes;
    }
    return Math.max(0, tail);
  }

  /** Inverts the characteristic function by the midpoint rule in u = ∛t, which is smooth at 0. */
  private void tabulate() {
    double step = Math.cbrt(Math.pow(37, 1 / index)) / QUADRATURE_POINTS;
    for (int point = 0; point < QUADRATURE_POINTS; point++) {
      double u = (point + 0.5) * step;
      double t = u * u * u;
      double weight = 3 * u * u * step * Math.exp(-Math.pow(t, index)) / Math.PI;
      // From one node to the next, the angle x t turns by the same amount.
      double turnCos = Math.cos(t / NODES_PER_UNIT);
      double turnSin = Math.sin(t / NODES_PER_UNIT);
      double cos = 1;
      double sin = 0;
      for (int node = 0; node < tails.length; node++) {
        tails[node] -= weight / t * sin;
        densities[node] += weight * cos;
        double nextCos = cos * turnCos - sin * turnSin;
        sin = sin * turnCos + cos * turnSin;
        cos = nextCos;
      }
    }
    for (int node = 0; node < tails.length; node++) {
      tails[node] += 0.5;
    }
  }
}
