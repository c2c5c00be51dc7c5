package org.fmcit.bench.internal.config;

/**
 * A picture that a config asks for.
 *
 * @param y the key of a metric, {@link #QUANTILES} or {@link #ROC}
 * @param x the setting along the horizontal axis; empty to put the methods side by side
 */
public record Plot(String y, String x) {
  public static final String QUANTILES = "quantiles";
  public static final String ROC = "roc";

  public boolean showsMetric() {
    return !y.equals(QUANTILES) && !y.equals(ROC);
  }

  public String name() {
    return x.isEmpty() ? y : y + "-by-" + x;
  }
}
