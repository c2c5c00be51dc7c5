package org.fmcit.bench.internal.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.fmcit.bench.internal.config.Experiment;
import org.fmcit.bench.internal.config.Kind;
import org.fmcit.bench.internal.config.Row;
import org.fmcit.bench.internal.measure.Estimate;
import org.fmcit.bench.internal.measure.Metric;
import org.fmcit.bench.internal.measure.Published;
import org.fmcit.bench.internal.measure.Texts;
import org.fmcit.bench.internal.run.Cell;
import org.fmcit.bench.internal.run.FileSource;
import org.fmcit.bench.internal.run.Outcome;
import org.fmcit.bench.internal.run.SearchMethod;
import org.fmcit.bench.internal.run.TestMethod;
import org.fmcit.bench.internal.run.Timing;

/** Results for programs: one number a cell. */
final class CsvTables {
  private static final int DIGITS = 6;

  private CsvTables() {}

  /** A line for each row of the table, with every metric of its kind. */
  static String summary(Experiment experiment, List<Result> results) {
    Sheet sheet = new Sheet();
    GridColumns grid = GridColumns.of(experiment.rows());
    for (Result result : results) {
      Row row = result.row();
      grid.startRow(sheet, row.data(), row.method());
      sheet.put("alpha", row.coordinates().getOrDefault("alpha", ""));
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
    }
    return sheet.csv();
  }

  /**
   * A line for each stored trial, or for each of its queries. Rows that share a trial list it once.
   */
  static String trials(Experiment experiment, List<Result> results) {
    Sheet sheet = new Sheet();
    GridColumns grid = GridColumns.of(experiment.rows());
    Set<List<Object>> listed = new HashSet<>();
    for (Result result : results) {
      Row row = result.row();
      for (int part = 0; part < row.parts().size(); part++) {
        Cell cell = row.parts().get(part).cell();
        Row.Label data = asRun(row.data(), cell.source().settings());
        Row.Label method = asRun(row.method(), cell.method().settings());
        for (Map.Entry<Integer, Outcome> trial : result.trials().get(part).entrySet()) {
          if (listed.add(List.of(data, method, part, trial.getKey()))) {
            for (Map<String, Object> line : lines(experiment.kind(), cell, trial.getValue())) {
              grid.startRow(sheet, data, method);
              sheet.put("trial", trial.getKey());
              line.forEach(sheet::put);
              putTiming(sheet, trial.getValue());
            }
          }
        }
      }
    }
    return listed.isEmpty() ? "data,method,trial\n" : sheet.csv();
  }

  /** The label without the settings that the trial does not depend on, such as a test's level. */
  private static Row.Label asRun(Row.Label label, Map<String, String> settings) {
    Map<String, String> grid = new HashMap<>(label.grid());
    grid.replaceAll((name, value) -> settings.getOrDefault(name, ""));
    return new Row.Label(label.name(), grid);
  }

  private static List<Map<String, Object>> lines(Kind kind, Cell cell, Outcome outcome) {
    List<Map<String, Object>> lines = new ArrayList<>();
    int count = kind == Kind.QUERIES && !outcome.failed() ? outcome.values().size() : 1;
    for (int index = 0; index < count; index++) {
      Map<String, Object> line = new LinkedHashMap<>();
      if (cell.method() instanceof TestMethod test) {
        if (cell.source() instanceof FileSource file) {
          line.put("query", outcome.failed() ? "" : index + 1);
          line.put(
              "dependent", outcome.failed() ? "" : flag(file.queries().get(index).dependent()));
        } else {
          line.put("dependent", flag("true".equals(cell.source().settings().get("dependent"))));
        }
        line.put("p-value", value(outcome, index));
        line.put("bound", flag(test.stopsEarly()));
      } else {
        SearchMethod.SCORES.forEach(score -> line.put(score.key(), value(outcome, line.size())));
      }
      lines.add(line);
    }
    return lines;
  }

  private static void putTiming(Sheet sheet, Outcome outcome) {
    Timing timing = outcome.timing();
    sheet.put("seconds", outcome.failed() ? "" : Metric.SECONDS.format(timing.seconds()));
    sheet.put("threads", timing.threads());
    sheet.put("uncontended", flag(timing.uncontended()));
    sheet.put("error", outcome.error());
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

  private static String value(Outcome outcome, int index) {
    return outcome.failed() ? "" : number(outcome.values().get(index));
  }

  private static String number(Optional<Estimate> estimate, ToDoubleFunction<Estimate> field) {
    return estimate.map(e -> number(field.applyAsDouble(e))).orElse("");
  }

  private static String number(double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    return value == Math.rint(value)
        ? Long.toString((long) value)
        : Texts.significant(value, DIGITS).toString().replace("E+", "E");
  }

  private static int flag(boolean value) {
    return value ? 1 : 0;
  }
}
