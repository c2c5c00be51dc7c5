package org.fmcit.bench.internal.config;

import java.util.List;
import java.util.Set;
import org.fmcit.bench.internal.measure.Metric;

/**
 * One table of a config, with its plots.
 *
 * @param publishedIn the source of the published figures; empty if there are none
 * @param best the settings whose best values get a table of their own; empty for none
 * @param columns the metrics that the Markdown and LaTeX tables show
 */
public record Experiment(
    String name,
    String title,
    String notes,
    Kind kind,
    List<Row> rows,
    String publishedIn,
    List<String> best,
    List<Metric> columns,
    List<Plot> plots) {
  /** The endings of the file names that an experiment adds to its own. */
  static final Set<String> SUFFIXES = Set.of("-best", "-trials");
}
