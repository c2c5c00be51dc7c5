package org.fmcit.bench.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fmcit.bench.internal.config.Experiment;
import org.fmcit.bench.internal.config.Kind;
import org.fmcit.bench.internal.config.Row;
import org.fmcit.bench.internal.measure.Estimate;
import org.fmcit.bench.internal.measure.Metric;
import org.fmcit.bench.internal.measure.Published;
import org.fmcit.bench.internal.measure.Texts;
import org.fmcit.bench.internal.run.Outcome;
import org.fmcit.bench.internal.run.Timing;
import org.fmcit.bench.internal.store.FirstFormat;
import org.fmcit.bench.internal.store.Ledger;
import org.fmcit.internal.Phrases;

/** Results for readers: a table with its footnotes. */
record ReadableTable(Experiment experiment, List<Result> results) {
  private static final String ABSENT = "–";

  String markdown() {
    return sheet().markdown()
        + footnotes().stream()
            .map(note -> "- " + Sheet.markdown(note) + "\n")
            .collect(Collectors.joining("", "\n", ""));
  }

  String latex() {
    return sheet().latex()
        + footnotes().stream()
            .map(Sheet::latex)
            .collect(Collectors.joining("\n", "\n{\\footnotesize\n", "\\par}\n"));
  }

  private Sheet sheet() {
    Sheet sheet = new Sheet();
    GridColumns grid = GridColumns.of(experiment.rows());
    List<Metric> columns = columns();
    boolean showsLevel = levels().size() > 1 && !grid.ofMethods().contains("alpha");
    for (Result result : results) {
      Row row = result.row();
      String name =
          row.method().name()
              + (row.variant().isEmpty() ? "" : " ‡")
              + (result.isOutdated() ? " §" : "");
      grid.startRow(sheet, row.data(), new Row.Label(name, row.method().grid()));
      sheet.put("alpha", showsLevel ? level(row) : "");
      sheet.put("Trials", trials(result));
      sheet.put("Failed", result.failures() > 0 ? result.failures() : "");
      for (Metric metric : columns) {
        Optional<Estimate> ours = result.estimate(metric);
        sheet.put(metric.title(), ours.map(e -> ours(metric, e, result)).orElse(ABSENT));
        sheet.put(metric.key() + ".published", "published", published(metric, ours, row));
      }
    }
    return sheet;
  }

  /** A PAG has no CPDAG distance, so its own stands beside that. */
  private List<Metric> columns() {
    List<Metric> columns = new ArrayList<>(experiment.columns());
    if (hasPags() && columns.contains(Metric.CPDAG_SHD) && !columns.contains(Metric.PAG_SHD)) {
      columns.add(columns.indexOf(Metric.CPDAG_SHD) + 1, Metric.PAG_SHD);
    }
    return columns;
  }

  private boolean hasPags() {
    return experiment.kind() == Kind.GRAPHS
        && results.stream().anyMatch(result -> result.estimate(Metric.PAG_SHD).isPresent());
  }

  private static String trials(Result result) {
    List<Row.Part> parts = result.row().parts();
    String done =
        IntStream.range(0, parts.size())
            .mapToObj(part -> Integer.toString(result.successes(part).size()))
            .collect(Collectors.joining(" + "));
    String stated =
        parts.stream()
            .map(part -> Integer.toString(part.trials()))
            .collect(Collectors.joining(" + "));
    return result.isShort() ? done + " of " + stated + " †" : done;
  }

  private static String ours(Metric metric, Estimate estimate, Result result) {
    String value = metric.format(estimate.value());
    if (metric.isRate()) {
      return value
          + " ("
          + metric.format(estimate.low())
          + "–"
          + metric.format(estimate.high())
          + ")";
    }
    if (metric == Metric.SECONDS) {
      String threads = Phrases.count(result.timings().get(0).threads(), "thread");
      return value + " (" + estimate.count() + " on " + threads + ")";
    }
    int undefined = result.successes(0).size() - estimate.count();
    return value
        + (estimate.count() > 1 ? " ± " + metric.format(estimate.deviation()) : "")
        + (undefined > 0 ? " (" + undefined + " undefined)" : "");
  }

  private static String published(Metric metric, Optional<Estimate> ours, Row row) {
    Published figure = row.published().get(metric);
    if (figure == null) {
      return "";
    }
    return figure.text()
        + ours.flatMap(estimate -> figure.agreesWith(estimate, metric))
            .map(agrees -> agrees ? " agrees" : " differs")
            .orElse("");
  }

  private List<String> footnotes() {
    List<String> notes = new ArrayList<>();
    notes.add(
        experiment.kind() == Kind.RATES
            ? "Trials are null + alternative. Rates have 95% Wilson intervals."
            : "Mean ± standard deviation over the trials.");
    if (levels().size() == 1 && Texts.isNumber(levels().get(0))) {
      notes.set(0, notes.get(0) + " The level is alpha = " + levels().get(0) + ".");
    }
    if (experiment.columns().contains(Metric.SECONDS)) {
      notes.add(secondsNote());
    }
    if (results.stream().anyMatch(result -> !result.row().published().isEmpty())) {
      notes.add(
          "Published: "
              + experiment.publishedIn().replaceFirst("\\.?$", ".")
              + " A figure agrees if it is within sampling error of ours, at 95%.");
    }
    names(results.stream().filter(result -> result.row().stopsEarly()).toList())
        .ifPresent(
            names -> notes.add("Stops drawing once the decision is settled: " + names + "."));
    if (hasPags()) {
      notes.add("A PAG is scored against the PAG of the true graph.");
    }
    notes.addAll(versionNotes());
    if (results.stream().anyMatch(Result::isShort)) {
      notes.add("† Fewer trials than the config states.");
    }
    for (Result result : results) {
      Row row = result.row();
      if (!row.variant().isEmpty()) {
        notes.add("‡ " + row.method().name() + " is a variant: " + row.variant());
      }
    }
    for (Result result : results) {
      String lead =
          "Failed trials are left out. The first of " + result.row().method().name() + ": ";
      if (result.failures() > 0 && notes.stream().noneMatch(note -> note.startsWith(lead))) {
        notes.add(lead + result.outcomes().filter(Outcome::failed).toList().get(0).error());
      }
    }
    return notes.stream().distinct().toList();
  }

  private List<String> versionNotes() {
    List<String> notes = new ArrayList<>();
    names(results.stream().filter(r -> r.hasFirstFormatTrials() && !r.isOutdated()).toList())
        .ifPresent(
            names ->
                notes.add(
                    "Trials as of " + FirstFormat.VERSION + ", unchanged since: " + names + "."));
    for (Result result : results) {
      for (Ledger.Shown part : result.parts()) {
        if (part.outdated()) {
          notes.add(
              ("§ " + result.row().method().name() + " has trials of another version or backend (")
                  + (part.origin().revision() + "; " + part.origin().backend())
                  + "). A run replaces them.");
        }
      }
    }
    return notes;
  }

  private String secondsNote() {
    int atOnce =
        results.stream()
            .flatMap(r -> r.timings().stream())
            .mapToInt(Timing::atOnce)
            .max()
            .orElse(1);
    return "Seconds: the median of the trials that no other process competed with; in brackets,"
        + " their number and the threads of each."
        + (atOnce > 1 ? " Up to " + atOnce + " ran at once, on separate cores." : "");
  }

  private static Optional<String> names(List<Result> some) {
    return some.stream()
        .map(r -> r.row().method().name())
        .distinct()
        .reduce((a, b) -> a + ", " + b);
  }

  private List<String> levels() {
    return results.stream().map(result -> level(result.row())).distinct().toList();
  }

  private static String level(Row row) {
    return row.level();
  }
}
