package org.fmcit.bench.internal.speed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.Seed;
import org.fmcit.bench.internal.report.Sheet;
import org.fmcit.bench.internal.speed.Contestant.Table;
import org.fmcit.graph.Graph;
import org.fmcit.io.graph.TetradText;
import org.fmcit.io.table.TableReader;
import org.fmcit.sim.Generator;
import org.fmcit.sim.Sample;
import org.jspecify.annotations.Nullable;

/** The default search as a user waits for it: a whole process, from the file to the graph. */
record ProcessRaces(Programs programs, SpeedPage page) {
  private static final Path LAUNCHER = SpeedOptions.ROOT.resolve("fmcit");
  private static final String FAMILY = "post-nonlinear-sem";
  private static final String SMALL_HEAP = "-Xmx2g";
  private static final String METHOD =
      """
      Whole processes that read a CSV file, run in turn, on all cores; fmcit's start from a checkout's launcher.
      Times are medians. Memory is the most of any run: the peak from GNU time, the allocation from the
      collector's log. F1 is the skeleton's, and arrowhead F1 compares CPDAGs. Tables named after a family are
      its draws at seed 1.
      """;

  /** A table whose true graph is NAME.graph.txt beside it. */
  Table read(Path file) {
    String name = String.valueOf(file.getFileName()).replaceFirst("(\\.[^.]+)?(\\.gz)?$", "");
    DataSet data = TableReader.withDefaults().read(file).data();
    return saved(
        name, data, TetradText.read(file.resolveSibling(name + ".graph.txt"), data.names()));
  }

  /** The present default beside that of an earlier commit and BOSS, where those are asked for. */
  void tables(List<Table> given, @Nullable String commit) {
    List<Table> tables =
        new ArrayList<>(List.of(read(SpeedOptions.ROOT.resolve("examples/sem.csv"))));
    tables.addAll(given.isEmpty() ? List.of(draw(wide())) : given);
    tables.add(draw(narrow(size(100_000))));
    Path earlier = commit == null ? null : programs.launcherOf(commit);
    List<List<Contestant>> races = new ArrayList<>();
    for (Table table : tables) {
      List<Contestant> field = new ArrayList<>(List.of(present(table, false)));
      if (earlier != null) {
        field.add(Contestant.fmcit("fmcit at " + commit, earlier, table, List.of()));
      }
      if (programs.hasTetrad()) {
        field.add(Contestant.boss(table, programs));
      }
      races.add(field);
    }
    write(
        "tables",
        races,
        true,
        METHOD
            + (programs.hasTetrad()
                ? "BOSS has its default of one search thread, and a penalty of 2 where its score takes one."
                : "Tetrad was not run."));
  }

  /** GPC and single queries, beside those of an earlier commit if one is given. */
  void commands(@Nullable String commit) {
    Map<String, Path> launchers = new LinkedHashMap<>(Map.of("fmcit", LAUNCHER));
    if (commit != null) {
      launchers.put("fmcit at " + commit, programs.launcherOf(commit));
    }
    Table wide = draw(wide());
    Table narrow = draw(narrow(size(10_000)));
    Table small = draw(narrow(size(1000)));
    List<BiFunction<String, Path, Contestant>> commands =
        List.of(
            (name, at) -> Contestant.fmcit(name + ", gpc", at, wide, List.of(), "--search=gpc"),
            (name, at) -> Contestant.fmcit(name + ", gpc", at, narrow, List.of(), "--search=gpc"),
            (name, at) ->
                Contestant.query(name + ", test fmcit-latent", at, narrow, "fmcit-latent"),
            (name, at) -> Contestant.query(name + ", test fmcit", at, small, "fmcit"));
    List<List<Contestant>> races = new ArrayList<>();
    for (BiFunction<String, Path, Contestant> command : commands) {
      races.add(
          launchers.entrySet().stream().map(e -> command.apply(e.getKey(), e.getValue())).toList());
    }
    write(
        "commands",
        races,
        "Measured as in the part tables: `discover --search gpc`, and `fmcit test` with two conditions.");
  }

  void rows() {
    Sample.OfGraph all = narrow(size(1_000_000)).drawGraph(new Seed(Context.DEFAULT_SEED));
    List<Contestant> field = new ArrayList<>();
    for (int rows : List.of(10_000, 100_000, 1_000_000)) {
      DataSet first = all.data().selectRows(IntStream.range(0, size(rows)).toArray());
      field.add(present(saved(FAMILY, first, all.truth()), rows > 100_000));
    }
    write("rows", List.of(field), "Measured as in the part tables, on the first rows of one draw.");
  }

  void columns() {
    Table widest = draw(wide().with("columns", page.effort().pick(20, 2000, 2000)));
    write(
        "columns",
        List.of(List.of(present(draw(wide()), false), present(widest, true))),
        "Measured as in the part tables. Both graphs have 1.5 edges for each column.");
  }

  void missing() {
    List<List<Contestant>> races = new ArrayList<>();
    for (Generator generator : List.of(wide(), narrow(size(10_000)))) {
      Table holed = draw(generator.with("missing", 0.05));
      Table named = new Table(FAMILY + ", 5% missing", holed.file(), holed.data(), holed.truth());
      races.add(List.of(present(draw(generator), false), present(named, false)));
    }
    write("missing", races, "Measured as in the part tables. The cells are removed at random.");
  }

  private void write(String part, List<List<Contestant>> races, String notes) {
    write(part, races, false, notes);
  }

  private void write(String part, List<List<Contestant>> races, boolean withSpread, String notes) {
    // The launcher may have to build first.
    programs.fmcit("info");
    Sheet sheet = new Sheet();
    for (List<Contestant> field : races) {
      Contestant.race(field, programs, page.effort(), withSpread);
      field.forEach(contestant -> contestant.describe(sheet, field.get(0)));
    }
    page.write(part, sheet, notes, Map.of());
  }

  private static Contestant present(Table table, boolean smallHeap) {
    return smallHeap
        ? Contestant.fmcit("fmcit, " + SMALL_HEAP, LAUNCHER, table, List.of(SMALL_HEAP))
        : Contestant.fmcit("fmcit", LAUNCHER, table, List.of());
  }

  private Generator wide() {
    return Generator.named(FAMILY).with("columns", page.effort().pick(8, 200, 200));
  }

  private Generator narrow(int rows) {
    return Generator.named(FAMILY)
        .with("rows", rows)
        .with("columns", page.effort().pick(5, 20, 20));
  }

  private int size(int rows) {
    return page.effort().pick(100 + rows / 2000, rows, rows);
  }

  private Table draw(Generator generator) {
    Sample.OfGraph sample = generator.drawGraph(new Seed(Context.DEFAULT_SEED));
    return saved(FAMILY, sample.data(), sample.truth());
  }

  private Table saved(String name, DataSet data, Graph truth) {
    String file = UUID.randomUUID() + ".csv";
    return new Table(name, programs.save(file, data), data, truth);
  }
}
