package org.fmcit.bench.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fmcit.ProgressListener;
import org.fmcit.backend.Backend;
import org.fmcit.bench.internal.config.ConfigFile;
import org.fmcit.bench.internal.config.Experiment;
import org.fmcit.bench.internal.config.Plot;
import org.fmcit.bench.internal.config.Row;
import org.fmcit.bench.internal.measure.Estimate;
import org.fmcit.bench.internal.measure.Metric;
import org.fmcit.bench.internal.store.Ledger;
import org.fmcit.internal.message.Remedy;
import org.fmcit.io.internal.AtomicFiles;

/** Makes the files of one config's results, and then puts them in place. */
public final class Outputs {
  static final String TABLES = "tables.md";
  static final String CONFIG = "config-as-run.yaml";

  private final ConfigFile config;
  private final ResultFolder folder;
  private final ProgressListener listener;
  private final Function<Figure, byte[]> painter;
  private final Map<String, String> texts = new LinkedHashMap<>();
  private final Map<String, byte[]> pictures = new LinkedHashMap<>();

  /** Earlier plots that stay, because drawing new ones failed. */
  private final Set<String> kept = new TreeSet<>();

  public Outputs(
      ConfigFile config,
      ResultFolder folder,
      ProgressListener listener,
      Function<Figure, byte[]> painter) {
    this.config = config;
    this.folder = folder;
    this.listener = listener;
    this.painter = painter;
  }

  /** Every file that the config may write. */
  static List<String> names(ConfigFile config) {
    List<String> names = new ArrayList<>(List.of(TABLES, RunRecord.NAME, CONFIG));
    for (Experiment experiment : config.experiments()) {
      names.addAll(tableNames(experiment.name(), !experiment.best().isEmpty()));
      experiment.plots().forEach(plot -> names.add(fileName(experiment, plot)));
    }
    return names;
  }

  static List<String> tableNames(String experiment, boolean hasBest) {
    return Stream.of(".csv", ".tex", TrialsCsv.ENDING, "-best.csv", "-best.tex")
        .filter(ending -> hasBest || !ending.startsWith("-best"))
        .map(experiment::concat)
        .toList();
  }

  /** Writes every file and returns the tables as Markdown, without the pictures. */
  public String write(Ledger ledger, long seed, Backend backend) {
    StringBuilder tables = new StringBuilder(section("#", config.title(), config.notes()));
    StringBuilder page = new StringBuilder(tables);
    List<Result> all = new ArrayList<>();
    for (Experiment experiment : config.experiments()) {
      List<Result> results = experiment.rows().stream().map(row -> Result.of(row, ledger)).toList();
      all.addAll(results);
      String text = tables(experiment, results);
      tables.append(text);
      page.append(text).append(pictures(experiment, results));
    }
    texts.put(TABLES, page.toString());
    texts.put(CONFIG, config.text());
    putInPlace(files -> RunRecord.yaml(config, seed, backend, all, files));
    return tables.toString();
  }

  /** The record lists a file before it exists and until it is gone, so a kill disowns none. */
  private void putInPlace(Function<Set<String>, String> record) {
    Set<String> present = new TreeSet<>(kept);
    present.addAll(texts.keySet());
    present.addAll(pictures.keySet());
    present.add(RunRecord.NAME);
    Set<String> owned = folder.earlierFiles();
    owned.addAll(present);
    folder.checkNames();
    AtomicFiles.write(folder.file(RunRecord.NAME), record.apply(owned));
    texts.forEach((name, text) -> AtomicFiles.write(folder.file(name), text));
    pictures.forEach((name, bytes) -> AtomicFiles.write(folder.file(name), bytes));
    if (owned.removeAll(present) && !owned.isEmpty()) {
      owned.stream()
          .filter(folder::remove)
          .forEach(name -> listener.note("Removed " + name + ", which this run no longer writes."));
      AtomicFiles.write(folder.file(RunRecord.NAME), record.apply(present));
    }
  }

  private String tables(Experiment experiment, List<Result> results) {
    String text = "\n" + section("##", experiment.title(), experiment.notes());
    if (!experiment.best().isEmpty()) {
      String swept = String.join(" or ", experiment.best());
      text += section("\n###", "At the " + swept + " with the best mean F1", "");
      text += table(experiment, "-best", best(results, experiment.best()));
      text += section("\n###", "At every " + swept, "");
    }
    texts.put(experiment.name() + TrialsCsv.ENDING, TrialsCsv.write(experiment, results));
    return text + table(experiment, "", results);
  }

  private String table(Experiment experiment, String suffix, List<Result> results) {
    ReadableTable table = new ReadableTable(experiment, results);
    texts.put(experiment.name() + suffix + ".csv", SummaryCsv.write(experiment, results));
    texts.put(experiment.name() + suffix + ".tex", table.latex());
    return "\n" + table.markdown();
  }

  /** Of the rows that differ in these settings alone, the first with the highest F1. */
  private static List<Result> best(List<Result> results, List<String> settings) {
    Map<List<Row.Label>, Result> best = new LinkedHashMap<>();
    for (Result result : results) {
      Row row = result.row();
      List<Row.Label> group = List.of(row.data().without(settings), row.method().without(settings));
      best.merge(group, result, (a, b) -> f1(b) > f1(a) ? b : a);
    }
    return List.copyOf(best.values());
  }

  private static double f1(Result result) {
    return result.estimate(Metric.F1).map(Estimate::value).orElse(-1.0);
  }

  private String pictures(Experiment experiment, List<Result> results) {
    StringBuilder links = new StringBuilder();
    for (Plot plot : experiment.plots()) {
      String name = fileName(experiment, plot);
      // Side by side, a swept method stands once, at its best.
      boolean atBest = !experiment.best().isEmpty() && plot.x().isEmpty() && plot.showsMetric();
      Figure figure =
          atBest
              ? Figures.atBest(config.title(), experiment, plot, best(results, experiment.best()))
              : Figures.of(config.title(), experiment, plot, results);
      if (!figure.panels().isEmpty()) {
        draw(name, figure);
      }
      if (kept.contains(name)) {
        links.append("\nThis plot is from an earlier run, since a new one could not be drawn.\n");
      }
      if (kept.contains(name) || pictures.containsKey(name)) {
        links.append("\n![").append(plot.name()).append("](").append(name).append(")\n");
      }
    }
    return links.toString();
  }

  private void draw(String name, Figure figure) {
    try {
      pictures.put(name, painter.apply(figure));
    } catch (LinkageError | InternalError | RuntimeException e) {
      // Java reports missing fonts and graphics libraries in all three ways.
      if (folder.earlierFiles().contains(name)) {
        kept.add(name);
      }
      listener.warning(
          (name + " could not be drawn (" + e + ")")
              + (kept.contains(name) ? ", so the earlier plot stays." : ".")
              + " Plots need a JDK with its desktop module, fontconfig and a font; then use "
              + Remedy.BENCH_SETTING.of("tables-only", true)
              + ".");
    }
  }

  private static String fileName(Experiment experiment, Plot plot) {
    return experiment.name() + "." + plot.name().replaceAll("[^A-Za-z0-9.-]", "-") + ".png";
  }

  private static String section(String level, String title, String notes) {
    return level
        + " "
        + Sheet.markdown(title)
        + "\n"
        + (notes.isEmpty() ? "" : "\n" + notes + "\n");
  }
}
