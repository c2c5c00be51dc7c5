package org.fmcit.bench.internal.config;

import static org.fmcit.bench.internal.measure.Metric.AUC;
import static org.fmcit.bench.internal.measure.Metric.F1;
import static org.fmcit.bench.internal.measure.Metric.POWER;
import static org.fmcit.bench.internal.measure.Metric.PRECISION;
import static org.fmcit.bench.internal.measure.Metric.RECALL;
import static org.fmcit.bench.internal.measure.Metric.SECONDS;
import static org.fmcit.bench.internal.measure.Metric.SHD;
import static org.fmcit.bench.internal.measure.Metric.TYPE_I;

import java.util.List;
import java.util.stream.Stream;
import org.fmcit.bench.internal.measure.Metric;
import org.fmcit.bench.internal.run.GraphScores;

/** What an experiment measures, which follows from its data. */
public enum Kind {
  /** Tests on simulated data, under the null and under the alternative. */
  RATES(List.of(TYPE_I, POWER, SECONDS), List.of("type-i", "power", Plot.QUANTILES)),
  /** Tests on the labelled queries of a file. */
  QUERIES(List.of(PRECISION, RECALL, F1, AUC, SECONDS), List.of("f1", Plot.ROC)),
  /** Searches against a true graph. */
  GRAPHS(List.of(PRECISION, RECALL, F1, SHD, SECONDS), List.of("f1", "shd"));

  private final List<Metric> defaultColumns;
  private final List<String> defaultPlots;

  Kind(List<Metric> defaultColumns, List<String> defaultPlots) {
    this.defaultColumns = defaultColumns;
    this.defaultPlots = defaultPlots;
  }

  List<Metric> defaultColumns() {
    return defaultColumns;
  }

  List<String> defaultPlots() {
    return defaultPlots;
  }

  public List<Metric> metrics() {
    return this == GRAPHS
        ? Stream.concat(GraphScores.METRICS.stream(), Stream.of(SECONDS)).toList()
        : defaultColumns;
  }
}
