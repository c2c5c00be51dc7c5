package org.fmcit.bench.internal.report;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.fmcit.bench.internal.config.Experiment;
import org.fmcit.bench.internal.config.Row;
import org.fmcit.bench.internal.measure.Estimate;
import org.fmcit.bench.internal.measure.Metric;
import org.fmcit.bench.internal.measure.Published;
import org.fmcit.bench.internal.measure.Texts;
import org.fmcit.bench.internal.store.FirstFormat;

/** Results for programs: one number a cell. */
final class SummaryCsv {
  private SummaryCsv() {}

  /** A line for each row of the table, with every metric of its kind. */
  static String write(Experiment experiment, List<Result> results) {
    Sheet sheet = new Sheet();
    GridColumns grid = GridColumns.of(experiment.rows());
    for (Result result : results) {
      Row row = result.row();
      grid.startRow(sheet, row.data(), row.method());
      sheet.put("alpha", row.level());
      sheet.put("variant", !row.variant().isEmpty());
      sheet.put("trials.stated", row.parts().stream().mapToLong(Row.Part::trials).sum());
      sheet.put("trials.run", result.outcomes().count());
      sheet.put("trials.failed", result.failures());
      for (Metric metric : experiment.kind().metrics()) {
        putMetric(sheet, metric, result);
        if (results.stream().anyMatch(other -> other.row().published().containsKey(metric))) {
          putPublished(sheet, metric, result);
        }
      }
      sheet.put(
          "seconds.threads", result.timings().isEmpty() ? "" : result.timings().get(0).threads());
      sheet.put("as-of", result.hasFirstFormatTrials() ? FirstFormat.VERSION : "");
      sheet.put("outdated", result.isOutdated());
    }
    return sheet.csv();
  }

  private static void putMetric(Sheet sheet, Metric metric, Result result) {
    Optional<Estimate> estimate = result.estimate(metric);
    sheet.put(metric.key(), number(estimate, Estimate::value));
    if (metric.isRate() || metric == Metric.SECONDS) {
      sheet.put(metric.key() + ".low", number(estimate, Estimate::low));
      sheet.put(metric.key() + ".high", number(estimate, Estimate::high));
    } else {
      sheet.put(metric.key() + ".sd", number(estimate, Estimate::deviation));
    }
    sheet.put(metric.key() + ".n", estimate.map(Estimate::count).orElse(0));
  }

  private static void putPublished(Sheet sheet, Metric metric, Result result) {
    Optional<Published> figure = Optional.ofNullable(result.row().published().get(metric));
    Optional<Boolean> agrees =
        figure.flatMap(f -> result.estimate(metric).flatMap(ours -> f.agreesWith(ours, metric)));
    sheet.put(metric.key() + ".published", figure.map(f -> f.value().toString()).orElse(""));
    sheet.put(metric.key() + ".agrees", agrees.map(Object::toString).orElse(""));
  }

  private static String number(Optional<Estimate> estimate, ToDoubleFunction<Estimate> field) {
    return estimate.map(e -> Texts.forCsv(field.applyAsDouble(e))).orElse("");
  }
}
