package org.fmcit.bench;

/**
 * A picture that a config asks for.
 *
 * @param y the key of a metric, {@link #QUANTILES} or {@link #ROC}
 * @param x the setting along the horizontal axis; empty to put the methods side by side
 */
record Plot(String y, String x) {
  static final String QUANTILES = "quantiles";
  static final String ROC = "roc";

  String name() {
    return x.isEmpty() ? y : y + "-by-" + x;
  }
}
