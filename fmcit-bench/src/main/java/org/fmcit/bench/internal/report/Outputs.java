package org.fmcit.bench.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fmcit.ProgressListener;
import org.fmcit.backend.Backend;
import org.fmcit.bench.internal.config.ConfigFile;
import org.fmcit.bench.internal.config.Experiment;
import org.fmcit.bench.internal.config.Plot;
import org.fmcit.bench.internal.config.Row;
import org.fmcit.bench.internal.measure.Estimate;
import org.fmcit.bench.internal.measure.Metric;
import org.fmcit.bench.internal.store.TrialStore;
import org.fmcit.io.internal.AtomicFiles;

/** The folder of one config's results. */
public final class Outputs {
  private static final String TABLES = "tables.md";
  private static final String RECORD = "record.yaml";
  private static final String CONFIG = "config-as-run.yaml";

  private final ConfigFile config;
  private final Path folder;
  private final ProgressListener listener;

  /** Refuses a folder that cannot be written, or only at the cost of an input, before any work. */
  public Outputs(ConfigFile config, Path folder, ProgressListener listener) {
    this.config = config;
    this.folder = folder;
    this.listener = listener;
    AtomicFiles.createFolder(folder);
    List<String> names = new ArrayList<>(List.of(TABLES, RECORD, CONFIG));
    for (Experiment experiment : config.experiments()) {
      for (String ending : List.of(".csv", ".tex", "-best.csv", "-best.tex", "-trials.csv")) {
        names.add(experiment.name() + ending);
      }
      experiment.plots().forEach(plot -> names.add(fileName(experiment, plot)));
    }
    names.forEach(name -> AtomicFiles.refuseToOverwrite(folder.resolve(name), config.inputs()));
  }

  /** Writes every file and returns the tables as Markdown, without the pictures. */
  public String write(TrialStore store, long seed, Backend backend) {
    StringBuilder tables = new StringBuilder(section("#", config.title(), config.notes()));
    StringBuilder page = new StringBuilder(tables);
    List<Result> all = new ArrayList<>();
    for (Experiment experiment : config.experiments()) {
      List<Result> results = experiment.rows().stream().map(row -> Result.of(row, store)).toList();
      all.addAll(results);
      String text = "\n" + section("##", experiment.title(), experiment.notes());
      if (!experiment.best().isEmpty()) {
        String swept = String.join(" or ", experiment.best());
        text += section("\n###", "At the " + swept + " with the best mean F1", "");
        text += table(experiment, "-best", best(results, experiment.best()));
        text += section("\n###", "At every " + swept, "");
      }
      text += table(experiment, "", results);
      write(experiment.name() + "-trials.csv", CsvTables.trials(experiment, results));
      tables.append(text);
      page.append(text).append(pictures(experiment, results));
    }
    write(TABLES, page.toString());
    write(CONFIG, config.text());
    write(RECORD, RunRecord.yaml(config, seed, backend, all));
    return tables.toString();
  }

  private String table(Experiment experiment, String suffix, List<Result> results) {
    ReadableTable table = new ReadableTable(experiment, results);
    write(experiment.name() + suffix + ".csv", CsvTables.summary(experiment, results));
    write(experiment.name() + suffix + ".tex", table.latex());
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
      Optional<byte[]> picture = draw(Figures.of(experiment, plot, results));
      if (picture.isPresent()) {
        AtomicFiles.write(folder.resolve(name), picture.get());
        links.append("\n![").append(plot.name()).append("](").append(name).append(")\n");
      } else if (folder.resolve(name).toFile().delete()) {
        listener.note("Removed " + name + ", which showed other trials.");
      }
    }
    return links.toString();
  }

  private Optional<byte[]> draw(Figure figure) {
    try {
      return figure.panels().isEmpty() ? Optional.empty() : Optional.of(FigurePainter.png(figure));
    } catch (LinkageError | InternalError | RuntimeException e) {
      // Java reports missing fonts and graphics libraries in all three ways.
      listener.note(
          "A plot could not be drawn ("
              + e
              + "). Plots need a JDK with its desktop module, fontconfig and a font; then use"
              + " --tables-only.");
      return Optional.empty();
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

  private void write(String name, String text) {
    AtomicFiles.write(folder.resolve(name), text);
  }
}
