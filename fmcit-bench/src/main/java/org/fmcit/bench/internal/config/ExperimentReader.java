package org.fmcit.bench.internal.config;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fmcit.TestRegistry;
import org.fmcit.bench.internal.measure.Metric;
import org.fmcit.bench.internal.measure.Texts;

/**
 * Reads the {@code experiments} entries of one config.
 *
 * @param root the whole config, whose trials and level are the defaults
 */
record ExperimentReader(Entry root, TestRegistry registry, DataReader dataReader) {
  private static final int MOST_TRIALS = 100_000;
  private static final int MOST_ROWS = 10_000;
  private static final double DEFAULT_ALPHA = 0.05;
  private static final List<String> KEYS =
      List.of(
          "name",
          "title",
          "notes",
          "trials",
          "power-trials",
          "alpha",
          "data",
          "methods",
          "published",
          "best",
          "columns",
          "plots");

  static int trials(Entry entry) {
    return entry.integer(1, MOST_TRIALS);
  }

  Experiment read(Entry entry) {
    entry.allow(KEYS);
    String name = entry.get("name").text();
    if (!name.matches("[a-z0-9][a-z0-9-]{0,59}")
        || Experiment.SUFFIXES.stream().anyMatch(name::endsWith)) {
      throw entry
          .get("name")
          .refusal(
              "Files are named after an experiment: use up to 60 of a-z, 0-9 and '-', and end"
                  + " neither in -best nor in -trials.");
    }
    List<DataReader.Data> data = data(entry.get("data"));
    Kind kind = data.get(0).kind();
    refuseUnless(kind == Kind.RATES, entry, "power-trials", "applies to tests on simulated data");
    refuseUnless(kind != Kind.RATES, entry, "best", "needs an F1, which these data do not give");
    refuseUnless(kind != Kind.GRAPHS, entry, "alpha", "of a search belongs in its 'settings'");
    Optional<Entry> published = entry.find("published");
    published.ifPresent(source -> source.allow(List.of("source", "trials")));
    int trials = trials(inherited(entry, "trials").orElseGet(() -> entry.get("trials")));
    MethodReader methods =
        new MethodReader(
            registry,
            kind,
            data,
            inherited(entry, "alpha").map(Entry::fraction).orElse(DEFAULT_ALPHA),
            List.of(
                trials,
                inherited(entry, "power-trials").map(ExperimentReader::trials).orElse(trials)),
            published.map(source -> trials(source.get("trials"))).orElse(0));
    List<Row> rows = rows(entry.get("methods"), methods);
    return new Experiment(
        name,
        entry.textOr("title", name),
        entry.textOr("notes", ""),
        kind,
        rows,
        published.map(source -> source.get("source").text()).orElse(""),
        entry.find("best").map(Entry::items).orElse(List.of()).stream()
            .map(item -> item.oneOf(gridSettings(rows)))
            .toList(),
        entry.find("columns").map(list -> columns(list, kind)).orElse(kind.defaultColumns()),
        plots(entry, kind, rows));
  }

  private Optional<Entry> inherited(Entry entry, String key) {
    return entry.find(key).or(() -> root.find(key));
  }

  private static void refuseUnless(boolean allowed, Entry entry, String key, String reason) {
    if (!allowed && entry.find(key).isPresent()) {
      throw entry.get(key).refusal("'" + key + "' " + reason + ". Remove it here.");
    }
  }

  private List<DataReader.Data> data(Entry list) {
    List<DataReader.Data> all = new ArrayList<>();
    Set<Row.Label> labels = new HashSet<>();
    for (Entry entry : list.someItems()) {
      for (DataReader.Data data : dataReader.read(entry)) {
        all.add(data);
        if (data.kind() != all.get(0).kind()) {
          throw entry.refusal(
              "These data are scored unlike the first ones. Give them an experiment of their own.");
        }
        if (!labels.add(data.label())) {
          throw entry.refusal("'" + data.label() + "' comes twice. Give one of them a 'name'.");
        }
      }
    }
    if (all.isEmpty()) {
      throw list.refusal("None of these data are here. At least one entry must not be 'optional'.");
    }
    return all;
  }

  /** The rows, grouped by their data. */
  private static List<Row> rows(Entry list, MethodReader methods) {
    List<Row> rows = new ArrayList<>();
    Set<List<Row.Label>> labels = new HashSet<>();
    for (Entry entry : list.someItems()) {
      for (Row row : methods.read(entry)) {
        rows.add(row);
        if (!labels.add(List.of(row.data(), row.method()))) {
          throw entry.refusal("'" + row.method() + "' comes twice. Give one of them a 'name'.");
        }
      }
      if (rows.size() > MOST_ROWS) {
        throw entry.refusal("The table has more than " + MOST_ROWS + " rows. Split it.");
      }
    }
    if (rows.isEmpty()) {
      throw list.refusal("No method suits these data. Choose another 'score'.");
    }
    List<Row.Label> order = methods.data().stream().map(DataReader.Data::label).toList();
    return rows.stream().sorted(Comparator.comparing(row -> order.indexOf(row.data()))).toList();
  }

  private static List<String> gridSettings(List<Row> rows) {
    return rows.stream()
        .flatMap(row -> Stream.of(row.data(), row.method()))
        .flatMap(label -> label.grid().keySet().stream())
        .distinct()
        .toList();
  }

  private static List<Metric> columns(Entry list, Kind kind) {
    List<String> keys = kind.metrics().stream().map(Metric::key).toList();
    return list.someItems().stream()
        .map(item -> kind.metrics().get(keys.indexOf(item.oneOf(keys))))
        .distinct()
        .toList();
  }

  private static List<Plot> plots(Entry entry, Kind kind, List<Row> rows) {
    return entry
        .find("plots")
        .map(list -> list.items().stream().map(item -> plot(item, kind, rows)).distinct().toList())
        .orElse(kind.defaultPlots().stream().map(y -> new Plot(y, "")).toList());
  }

  private static Plot plot(Entry item, Kind kind, List<Row> rows) {
    item.allow(List.of("x", "y"));
    List<String> metrics = kind.metrics().stream().map(Metric::key).toList();
    String y =
        item.get("y")
            .oneOf(
                Stream.concat(metrics.stream(), kind.defaultPlots().stream()).distinct().toList());
    refuseUnless(metrics.contains(y), item, "x", "is fixed for this plot");
    String x = item.find("x").map(axis -> axis.oneOf(gridSettings(rows))).orElse("");
    if (!rows.stream().flatMap(row -> row.onGrid(x).stream()).allMatch(Texts::isNumber)) {
      throw item.refusal(
          "'" + x + "' is not always a number. Leave out 'x' to compare its values.");
    }
    return new Plot(y, x);
  }
}
