package org.fmcit.bench.internal.config;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.Settings;
import org.fmcit.bench.internal.run.FileSource;
import org.fmcit.bench.internal.run.SimulatedSource;
import org.fmcit.bench.internal.run.Source;
import org.fmcit.graph.Graph;
import org.fmcit.internal.message.Remedy;
import org.fmcit.io.graph.TetradText;
import org.fmcit.io.table.LoadedTable;
import org.fmcit.io.table.TableReader;
import org.fmcit.sim.Generator;

/** Reads the {@code data} entries of one config, and the files that they name. */
final class DataReader {
  /**
   * Data at one point of their grid.
   *
   * @param sources the null and the alternative for {@link Kind#RATES}, else one source
   * @param conditions the sizes of the conditioning sets that tests will be asked about
   */
  record Data(Row.Label label, Kind kind, List<Source> sources, List<Integer> conditions) {}

  private static final List<String> KEYS =
      List.of(
          "name",
          "family",
          "settings",
          "grid",
          "file",
          "origin",
          "rows",
          "queries",
          "truth",
          "folder",
          "optional");

  private final Path config;
  private final Map<String, Path> paths;
  private final Set<String> fileNames = new LinkedHashSet<>();
  private final Set<String> requiredNames = new LinkedHashSet<>();
  private final Map<Path, TableFolder> folders = new HashMap<>();
  private final Set<Path> inputs = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();

  /** {@code paths} replaces the config's own, by data name; the name "" stands for the only one. */
  DataReader(Path config, Map<String, Path> paths) {
    this.config = config;
    this.paths = paths;
    inputs.add(config);
  }

  List<Data> read(Entry entry) {
    entry.allow(KEYS);
    if (Stream.of("family", "file", "folder").filter(key -> entry.find(key).isPresent()).count()
        != 1) {
      throw entry.refusal("Data need one of 'family', 'file' and 'folder'.");
    }
    if (entry.find("folder").isPresent()) {
      return folder(entry);
    }
    return entry.find("file").isPresent() ? List.of(file(entry)) : simulated(entry);
  }

  /** Every file that was read. */
  List<Path> inputs() {
    return List.copyOf(inputs);
  }

  /** What reading the tables found. */
  List<String> notes() {
    return List.copyOf(notes);
  }

  /** Refuses a path that was given for data that the config does not have. */
  void checkPathsWereUsed() {
    for (String name : paths.keySet()) {
      if (fileNames.isEmpty()) {
        throw new InputException(
            config + " reads no data file, so " + Remedy.BENCH_DATA + " takes no path for one.");
      }
      if (!name.isEmpty() && !fileNames.contains(name)) {
        throw InputException.unknown("data name", name, fileNames);
      }
    }
  }

  private static List<Data> simulated(Entry entry) {
    entry.allow(List.of("name", "family", "settings", "grid"));
    String family = entry.get("family").text();
    Generator defaults = entry.get("family").locate(() -> Generator.named(family));
    String name = entry.find("name").map(Entry::name).orElse(family);
    List<Data> all = new ArrayList<>();
    for (GridPoint point : GridPoint.expand(entry, List.of())) {
      Row.Label label = new Row.Label(name, point.grid());
      Generator generator =
          point.resolve(
              choices -> {
                if (defaults.hasGraph()) {
                  choices.remove(SimulatedSource.FIRST_ROWS);
                }
                return defaults.with(Settings.of(choices));
              });
      all.add(
          generator.hasGraph()
              ? new Data(label, Kind.GRAPHS, List.of(graphs(generator, point)), List.of())
              : bothHypotheses(label, generator, point));
    }
    return all;
  }

  private static Source graphs(Generator generator, GridPoint point) {
    SimulatedSource whole = SimulatedSource.of(generator);
    int rows = generator.settings().integer("rows", 1, Integer.MAX_VALUE);
    return point
        .find(SimulatedSource.FIRST_ROWS)
        .map(kept -> whole.withFirstRows(kept.integer(1, rows)))
        .orElse(whole);
  }

  /** One item for each family in the folder. */
  private List<Data> folder(Entry entry) {
    entry.allow(List.of("name", "folder", "origin", "optional"));
    String name = entry.get("name").name();
    boolean optional = entry.find("optional").map(Entry::flag).orElse(false);
    if (optional && !paths.containsKey(name) && !Files.exists(beside(entry.get("folder")))) {
      fileNames.add(name);
      notes.add(
          "The tables of '"
              + name
              + "' are left out; "
              + Remedy.BENCH_DATA.of(name)
              + " adds them.");
      return List.of();
    }
    Path path = dataPath(entry, "folder", optional);
    TableFolder folder =
        entry
            .get("folder")
            .locate(() -> folders.computeIfAbsent(path, p -> TableFolder.read(p, notes::add)));
    inputs.addAll(folder.files());
    List<Data> all = new ArrayList<>();
    folder
        .families()
        .forEach(
            (family, draws) -> {
              if (!Entry.isName(family)) {
                throw entry.refusal("Rename '" + family + "' in " + path + ". " + Entry.NAME_RULE);
              }
              all.add(
                  new Data(
                      new Row.Label(family, Map.of()), Kind.GRAPHS, List.of(draws), List.of()));
            });
    return all;
  }

  private static Data bothHypotheses(Row.Label label, Generator generator, GridPoint point) {
    if (point.find("dependent").isPresent()) {
      throw point
          .find("dependent")
          .get()
          .refusal("Leave out 'dependent': both hypotheses are run.");
    }
    // One null serves all effect sizes.
    Source underNull = SimulatedSource.of(generator.with("effect", 0));
    Source alternative = SimulatedSource.of(generator.with("dependent", true));
    int conditions = Integer.parseInt(alternative.settings().getOrDefault("conditions", "2"));
    return new Data(label, Kind.RATES, List.of(underNull, alternative), List.of(conditions));
  }

  private Data file(Entry entry) {
    entry.allow(List.of("name", "file", "origin", "rows", "queries", "truth"));
    if (entry.find("queries").isPresent() == entry.find("truth").isPresent()) {
      throw entry.refusal("A file needs either 'queries', for tests, or a 'truth', for searches.");
    }
    String name = entry.get("name").name();
    List<Entry> listed = entry.find("queries").map(Entry::someItems).orElse(List.of());
    List<FileSource.Labelled> asked = listed.stream().map(DataReader::query).toList();
    Set<String> named = new LinkedHashSet<>();
    for (FileSource.Labelled query : asked) {
      named.addAll(List.of(query.x(), query.y()));
      named.addAll(query.given());
    }
    Path path = dataPath(entry, "file", false);
    LoadedTable table =
        entry.get("file").locate(() -> TableReader.withDefaults().keeping(named).read(path));
    notes.addAll(table.summary().lines());
    for (Entry item : listed) {
      FileSource.Labelled query = query(item);
      item.locate(() -> table.query(query.x(), query.y(), query.given().toArray(String[]::new)));
    }
    DataSet data = firstRows(entry, table.data());
    Graph truth = entry.find("truth").map(graph -> truth(graph, data)).orElse(null);
    return new Data(
        new Row.Label(name, Map.of()),
        truth == null ? Kind.QUERIES : Kind.GRAPHS,
        List.of(new FileSource(data, table.summary().sha256(), asked, truth)),
        asked.stream().map(query -> query.given().size()).distinct().toList());
  }

  private Path dataPath(Entry entry, String key, boolean optional) {
    String name = entry.get("name").name();
    fileNames.add(name);
    Path path = beside(entry.get(key));
    if (!optional) {
      requiredNames.add(name);
      if (paths.containsKey("") && requiredNames.size() > 1) {
        throw new InputException(
            config + " reads several files. Name each, as in " + Remedy.BENCH_DATA.of(name) + ".");
      }
      path = paths.getOrDefault("", path);
    }
    path = paths.getOrDefault(name, path);
    if (!Files.exists(path)) {
      String origin = entry.find("origin").map(from -> " " + from.text()).orElse("");
      String remedy = " Give its path with " + Remedy.BENCH_DATA.of(name) + ".";
      throw entry.get(key).refusal("There is no " + key + " " + path + "." + origin + remedy);
    }
    inputs.add(path);
    return path;
  }

  private Graph truth(Entry entry, DataSet data) {
    Path path = beside(entry);
    inputs.add(path);
    return entry.locate(() -> TetradText.read(path, data.names()));
  }

  private Path beside(Entry path) {
    try {
      return config.resolveSibling(path.text());
    } catch (InvalidPathException e) {
      throw path.refusal("This is not a path (" + e.getReason() + ").");
    }
  }

  private static DataSet firstRows(Entry entry, DataSet data) {
    int rows = entry.find("rows").map(e -> e.integer(1, data.rowCount())).orElse(data.rowCount());
    return data.selectRows(IntStream.range(0, rows).toArray());
  }

  private static FileSource.Labelled query(Entry item) {
    item.allow(List.of("x", "y", "given", "truth"));
    List<Entry> given = item.find("given").map(Entry::items).orElse(List.of());
    return new FileSource.Labelled(
        item.get("x").text(),
        item.get("y").text(),
        given.stream().map(Entry::text).toList(),
        item.get("truth").oneOf(List.of("dependent", "independent")).equals("dependent"));
  }
}
