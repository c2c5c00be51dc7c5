package org.fmcit.bench.internal.config;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fmcit.CiTest;
import org.fmcit.Settings;
import org.fmcit.TestRegistry;
import org.fmcit.bench.internal.measure.Metric;
import org.fmcit.bench.internal.measure.Published;
import org.fmcit.bench.internal.measure.Texts;
import org.fmcit.bench.internal.run.Cell;
import org.fmcit.bench.internal.run.Method;
import org.fmcit.bench.internal.run.PeerMethod;
import org.fmcit.bench.internal.run.SearchMethod;
import org.fmcit.bench.internal.run.Source;
import org.fmcit.bench.internal.run.TestMethod;

/**
 * Reads the {@code methods} entries of one experiment into rows.
 *
 * @param trials the experiment's trials for each part of a row
 * @param publishedTrials the trials behind the published figures; 0 if no source is given
 */
record MethodReader(
    TestRegistry registry,
    Kind kind,
    List<DataReader.Data> data,
    double alpha,
    List<Integer> trials,
    int publishedTrials) {
  private static final List<String> COMMON_KEYS =
      List.of("name", "settings", "grid", "trials", "variant", "only", "published");

  /** The rows of one entry: each point of its grid on each of its data. */
  List<Row> read(Entry entry) {
    boolean search = kind == Kind.GRAPHS;
    if (!search && entry.find("search").isPresent()) {
      throw entry.refusal(
          "These data have no true graph, so each method needs a 'test' and no 'search'.");
    }
    boolean peer = search && entry.find("peer").isPresent();
    List<String> choiceKeys =
        peer ? List.of("peer") : search ? List.of("search", "preset", "test", "screen") : List.of();
    List<String> ownKeys = search ? choiceKeys : List.of("test", "early-stop");
    entry.allow(Stream.concat(COMMON_KEYS.stream(), ownKeys.stream()).toList());
    String name = name(entry, search);
    List<Row> rows = new ArrayList<>();
    for (GridPoint point : GridPoint.expand(entry, choiceKeys)) {
      double level = search ? alpha : point.find("alpha").map(Entry::fraction).orElse(alpha);
      Method method =
          search
              ? point.resolve(c -> peer ? PeerMethod.of(c) : SearchMethod.of(c, registry))
              : test(point, level);
      for (DataReader.Data on : dataOf(entry)) {
        if (method instanceof PeerMethod other && !other.suits(on.sources().get(0))) {
          continue;
        }
        rows.add(
            new Row(
                on.label(),
                new Row.Label(name, point.grid()),
                entry.textOr("variant", ""),
                level,
                parts(entry, on, method),
                new EnumMap<>(Metric.class)));
      }
    }
    entry.find("published").ifPresent(list -> list.items().forEach(item -> publish(item, rows)));
    return rows;
  }

  private static String name(Entry entry, boolean search) {
    Optional<Entry> named =
        Stream.of("name", "search", "peer", "preset", "test")
            .flatMap(key -> entry.find(key).stream())
            .findFirst();
    return search
        ? named.map(Entry::name).orElse("default")
        : named.orElseGet(() -> entry.get("test")).name();
  }

  private Method test(GridPoint point, double level) {
    Entry entry = point.owner();
    String name = entry.get("test").text();
    CiTest defaults = entry.get("test").locate(() -> registry.get(name));
    List<Integer> conditions =
        dataOf(entry).stream().flatMap(on -> on.conditions().stream()).toList();
    double stopAt = entry.find("early-stop").map(Entry::flag).orElse(false) ? level : 0;
    return point.resolve(
        choices -> {
          choices.remove("alpha");
          CiTest chosen = defaults.with(Settings.of(choices));
          TestMethod.checkCanReject(chosen, conditions, level);
          return TestMethod.of(chosen, choices, stopAt);
        });
  }

  private List<DataReader.Data> dataOf(Entry entry) {
    List<String> known = data.stream().map(on -> on.label().name()).distinct().toList();
    List<String> wanted =
        entry
            .find("only")
            .map(only -> only.someItems().stream().map(item -> item.oneOf(known)).toList())
            .orElse(known);
    return data.stream().filter(on -> wanted.contains(on.label().name())).toList();
  }

  private List<Row.Part> parts(Entry entry, DataReader.Data on, Method method) {
    List<Row.Part> parts = new ArrayList<>();
    int most = entry.find("trials").map(ExperimentReader::trials).orElse(Integer.MAX_VALUE);
    for (Source source : on.sources()) {
      int stated = Math.min(Math.min(most, source.mostTrials()), trials.get(parts.size()));
      parts.add(new Row.Part(new Cell(source, method), stated));
    }
    return List.copyOf(parts);
  }

  /** Gives the figures of one item to the rows that its {@code at} selects. */
  private void publish(Entry item, List<Row> rows) {
    if (publishedTrials == 0) {
      throw item.refusal("Give the experiment a 'published' with the 'source' and its 'trials'.");
    }
    item.allow(Stream.concat(Stream.of("at"), kind.metrics().stream().map(Metric::key)).toList());
    Map<String, String> at = new HashMap<>();
    item.find("at")
        .map(Entry::members)
        .orElse(Map.of())
        .forEach((name, value) -> at.put(name, Texts.canonical(value.text())));
    List<Row> selected =
        rows.stream()
            .filter(row -> row.coordinates().entrySet().containsAll(at.entrySet()))
            .toList();
    if (selected.isEmpty()) {
      throw item.refusal("No row of this method has " + Texts.pairs(at) + ". Correct 'at'.");
    }
    for (Metric metric : kind.metrics()) {
      if (item.find(metric.key()).isPresent()) {
        String text = item.get(metric.key()).text();
        Published figure =
            item.get(metric.key()).locate(() -> Published.parse(text, metric, publishedTrials));
        selected.forEach(row -> row.published().put(metric, figure));
      }
    }
  }
}
