package org.fmcit.flow;

import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.fmcit.internal.Rdc;

/** The measures of dependence that the paper uses inside its randomisation test. */
enum Statistic {
  RDC,
  CORRELATION;

  /** The statistic as a function of x, for a fixed y. */
  ToDoubleFunction<double[]> against(double[] y, Rdc rdc) {
    return switch (this) {
      case RDC -> rdc.against(y);
      case CORRELATION -> x -> absoluteCorrelation(x, y);
    };
  }

  private static double absoluteCorrelation(double[] x, double[] y) {
    double correlation = new PearsonsCorrelation().correlation(x, y);
    return Double.isNaN(correlation) ? 0 : Math.abs(correlation);
  }
}
