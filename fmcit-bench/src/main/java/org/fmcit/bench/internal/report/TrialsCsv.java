package org.fmcit.bench.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.fmcit.InputException;
import org.fmcit.bench.internal.config.Experiment;
import org.fmcit.bench.internal.config.Kind;
import org.fmcit.bench.internal.config.Row;
import org.fmcit.bench.internal.measure.Metric;
import org.fmcit.bench.internal.measure.Texts;
import org.fmcit.bench.internal.run.Cell;
import org.fmcit.bench.internal.run.FileSource;
import org.fmcit.bench.internal.run.GraphScores;
import org.fmcit.bench.internal.run.Outcome;
import org.fmcit.bench.internal.run.TestMethod;
import org.fmcit.bench.internal.run.Timing;
import org.fmcit.bench.internal.store.FirstFormat;
import org.fmcit.bench.internal.store.Ledger;
import org.fmcit.bench.internal.store.TrialStore;
import org.fmcit.io.internal.text.TextTable;
import org.jspecify.annotations.Nullable;

/** The file of an experiment's trials. It is what gets committed, so it can refill the store. */
final class TrialsCsv {
  static final String ENDING = "-trials.csv";

  /** What a line does not say itself: the id of its cell, and where and how it ran. */
  record Provenance(String id, String platform, int atOnce) {}

  private TrialsCsv() {}

  /** A line for each trial, or for each of its queries. Rows that share a trial list it once. */
  static String write(Experiment experiment, List<Result> results) {
    Sheet sheet = new Sheet();
    GridColumns grid = GridColumns.of(experiment.rows());
    Set<List<Object>> listed = new HashSet<>();
    for (Result result : results) {
      Row row = result.row();
      for (int part = 0; part < row.parts().size(); part++) {
        Cell cell = row.parts().get(part).cell();
        Ledger.Shown shown = result.parts().get(part);
        Row.Label data = asRun(row.data(), cell.source().settings());
        Row.Label method = asRun(row.method(), cell.method().settings());
        for (Map.Entry<Integer, Outcome> trial : shown.trials().entrySet()) {
          if (listed.add(List.of(data, method, shown.origin().id(), trial.getKey()))) {
            for (Map<String, Object> line : lines(experiment.kind(), cell, trial.getValue())) {
              grid.startRow(sheet, data, method);
              sheet.put("trial", trial.getKey());
              line.forEach(sheet::put);
              putCircumstances(sheet, trial.getValue(), shown);
            }
          }
        }
      }
    }
    return listed.isEmpty() ? "data,method,trial\n" : sheet.csv();
  }

  /** Gives the store the trials that it lacks. A line without a provenance is passed over. */
  static void restore(
      Path file, Function<Map<String, String>, Optional<Provenance>> provenance, TrialStore store) {
    TextTable table = TextTable.read(file);
    Map<String, SortedMap<Integer, Outcome>> cells = new HashMap<>();
    for (TextTable.Row row : table.rows()) {
      Map<String, String> line = new HashMap<>();
      for (int column = 0; column < table.header().size(); column++) {
        line.put(table.header().get(column), row.cells().get(column));
      }
      try {
        int trial = Integer.parseInt(cell(line, "trial"));
        provenance
            .apply(line)
            .ifPresent(
                from ->
                    cells
                        .computeIfAbsent(from.id(), id -> new TreeMap<>())
                        .compute(trial, (n, sofar) -> extended(sofar, line, from)));
      } catch (IllegalArgumentException e) {
        throw new InputException(
            file
                + ", line "
                + row.line()
                + ": This is not a trial. Restore the file, or delete it.",
            e);
      }
    }
    cells.forEach(store::adopt);
  }

  /** The provenance in a line's own columns; {@code platforms} are the record's, by their ids. */
  static Optional<Provenance> provenance(Map<String, String> line, Map<String, String> platforms) {
    if (!line.containsKey("cell")) {
      return Optional.empty();
    }
    if (!TrialStore.isId(cell(line, "cell"))) {
      throw new IllegalArgumentException("Not the id of a cell.");
    }
    return Optional.of(
        new Provenance(
            cell(line, "cell"),
            platforms.getOrDefault(cell(line, "platform"), "unknown"),
            Integer.parseInt(cell(line, "at-once"))));
  }

  /** The label without the settings that the trial does not depend on, such as a test's level. */
  static Row.Label asRun(Row.Label label, Map<String, String> settings) {
    Map<String, String> grid = new HashMap<>(label.grid());
    grid.replaceAll((name, value) -> settings.getOrDefault(name, ""));
    return new Row.Label(label.name(), grid);
  }

  static boolean isAlternative(Cell cell) {
    return "true".equals(cell.source().settings().get("dependent"));
  }

  /** The trial with this line's numbers. The queries of a trial follow each other in order. */
  private static Outcome extended(
      @Nullable Outcome sofar, Map<String, String> line, Provenance from) {
    List<Double> values = new ArrayList<>(sofar == null ? List.of() : sofar.values());
    String error = cell(line, "error");
    if (error.isEmpty() && line.containsKey("p-value")) {
      int query = Integer.parseInt(line.getOrDefault("query", "1"));
      if (query > values.size() + 1) {
        throw new IllegalArgumentException("A query is missing.");
      }
      if (query > values.size()) {
        values.add(Double.valueOf(cell(line, "p-value")));
      }
    } else if (error.isEmpty() && sofar == null) {
      GraphScores.METRICS.stream()
          .map(Metric::key)
          .takeWhile(line::containsKey)
          .map(key -> cell(line, key).isEmpty() ? Double.NaN : Double.parseDouble(cell(line, key)))
          .forEach(values::add);
    }
    Timing timing =
        new Timing(
            error.isEmpty() ? Double.parseDouble(cell(line, "seconds")) : 0,
            Integer.parseInt(cell(line, "threads")),
            from.atOnce(),
            cell(line, "uncontended").equals("1"));
    return new Outcome(values, error, timing, from.platform());
  }

  private static String cell(Map<String, String> line, String column) {
    return line.getOrDefault(column, "");
  }

  private static List<Map<String, Object>> lines(Kind kind, Cell cell, Outcome outcome) {
    List<Map<String, Object>> lines = new ArrayList<>();
    boolean failed = outcome.failed();
    int count = kind == Kind.QUERIES && !failed ? outcome.values().size() : 1;
    for (int index = 0; index < count; index++) {
      Map<String, Object> line = new LinkedHashMap<>();
      if (cell.method() instanceof TestMethod test) {
        if (cell.source() instanceof FileSource file) {
          line.put("query", failed ? "" : index + 1);
          line.put("dependent", failed ? "" : flag(file.queries().get(index).dependent()));
        } else {
          line.put("dependent", flag(isAlternative(cell)));
        }
        line.put("p-value", failed ? "" : Texts.forCsv(outcome.values().get(index)));
        line.put("bound", flag(test.stopsEarly()));
      } else {
        for (Metric score : GraphScores.METRICS) {
          line.put(
              score.key(), failed ? "" : Texts.forCsv(GraphScores.value(outcome.values(), score)));
        }
      }
      lines.add(line);
    }
    return lines;
  }

  private static void putCircumstances(Sheet sheet, Outcome outcome, Ledger.Shown shown) {
    Timing timing = outcome.timing();
    sheet.put("seconds", outcome.failed() ? "" : Metric.SECONDS.format(timing.seconds()));
    sheet.put("threads", timing.threads());
    sheet.put("uncontended", flag(timing.uncontended()));
    sheet.put("error", outcome.error());
    sheet.put("at-once", timing.atOnce());
    sheet.put("as-of", FirstFormat.made(outcome) ? FirstFormat.VERSION : "");
    sheet.put("outdated", flag(shown.outdated()));
    sheet.put("platform", RunRecord.platformId(outcome.platform()));
    sheet.put("cell", shown.origin().id());
  }

  private static int flag(boolean value) {
    return value ? 1 : 0;
  }
}
