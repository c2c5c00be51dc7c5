package org.fmcit.bench.internal.speed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.fmcit.DataSet;
import org.fmcit.bench.internal.measure.Texts;
import org.fmcit.bench.internal.report.Sheet;
import org.fmcit.bench.internal.run.TetradProcess;
import org.fmcit.graph.Graph;
import org.fmcit.io.graph.TetradText;
import org.fmcit.sim.score.Scores;
import org.jspecify.annotations.Nullable;

/** One program on one table, with the runs that it has had so far. */
final class Contestant {
  /** A table in a file that every program can read. */
  record Table(String name, Path file, DataSet data, Graph truth) {}

  private final String program;
  private final Table table;
  private final Function<Programs, Programs.Measured> start;
  private final @Nullable Function<Path, Graph> reader;
  private final List<Usage> runs = new ArrayList<>();
  private @Nullable Scores scores;

  private Contestant(
      String program,
      Table table,
      Function<Programs, Programs.Measured> start,
      @Nullable Function<Path, Graph> reader) {
    this.program = program;
    this.table = table;
    this.start = start;
    this.reader = reader;
  }

  /** A search of the checkout with this launcher: its default, but for the options. */
  static Contestant fmcit(
      String program, Path launcher, Table table, List<String> javaOptions, String... options) {
    List<Object> command =
        new ArrayList<>(List.of(launcher, "discover", table.file, "--quiet", "--format=tetrad"));
    command.addAll(List.of(options));
    return new Contestant(
        program,
        table,
        programs -> programs.measure(command, javaOptions),
        printed -> TetradText.read(printed, table.data.names()));
  }

  /** One query about the first two columns, given the next two. */
  static Contestant query(String program, Path launcher, Table table, String test) {
    List<String> names = table.data.names();
    List<Object> command =
        List.of(
            launcher,
            "test",
            table.file,
            "--quiet",
            "--test=" + test,
            "--x=" + names.get(0),
            "--y=" + names.get(1),
            "--given=" + names.get(2) + "," + names.get(3));
    return new Contestant(program, table, programs -> programs.measure(command, List.of()), null);
  }

  /** BOSS with the usual score for these columns, on the one thread that is its default. */
  static Contestant boss(Table table, Programs programs) {
    DataSet data = table.data;
    long discrete = data.columns().stream().filter(TetradProcess::isDiscrete).count();
    String score =
        discrete == 0
            ? "sem-bic"
            : discrete == data.columnCount() ? "bdeu" : "conditional-gaussian";
    Path file = table.file;
    if (data.columns().stream().anyMatch(column -> !column.levels().isEmpty())) {
      file = programs.scratch("coded-" + file.getFileName());
      TetradProcess.save(data, file);
    }
    Map<String, String> settings = Map.of("peer", "tetrad-boss", "score", score, "penalty", "2");
    List<String> arguments = TetradProcess.arguments(file, data, settings, 1, 1);
    return new Contestant(
        "BOSS of Tetrad " + TetradProcess.VERSION + ", " + score,
        table,
        own -> own.measureTetrad(arguments),
        printed -> TetradProcess.parse(Programs.lines(printed), data.names()).cpdag());
  }

  /**
   * Runs each in turn, so that a slow spell of the machine falls on all. Slow ones stop early, but
   * for the first if its spread is wanted.
   */
  static void race(List<Contestant> field, Programs programs, Effort effort, boolean withSpread) {
    for (int round = 0; round < effort.pick(1, 10, 10); round++) {
      for (Contestant next : field) {
        double spent = next.runs.stream().mapToDouble(Usage::seconds).sum();
        if (spent < effort.pick(1, withSpread ? 20 : 10, 600)
            || (withSpread && next == field.get(0))) {
          System.err.println("Timing " + next.program + " on " + next.table.name + ".");
          Programs.Measured run = next.start.apply(programs);
          next.runs.add(run.usage());
          if (next.reader != null) {
            next.scores = Scores.of(next.reader.apply(run.printed()), next.table.truth);
          }
        }
      }
    }
  }

  /** Its row, with its time as a multiple of that of the {@code first}. */
  void describe(Sheet sheet, Contestant first) {
    DescriptiveStatistics seconds = statistics(Usage::seconds);
    sheet.startRow();
    sheet.put("table", "Table", table.name);
    sheet.put("rows", "Rows", table.data.rowCount());
    sheet.put("columns", "Columns", table.data.columnCount());
    sheet.put("program", "Program", program);
    sheet.put("runs", "Runs", runs.size());
    put(sheet, "seconds", "Seconds", median(Usage::seconds));
    put(sheet, "ratio", "Times as long", median(Usage::seconds) / first.median(Usage::seconds));
    double spread = runs.size() > 1 ? seconds.getMax() / seconds.getMin() : Double.NaN;
    put(sheet, "spread", "Slowest / fastest", spread);
    put(sheet, "processor_seconds", "Processor seconds", median(Usage::processorSeconds));
    put(sheet, "resident_mb", "Resident MB", statistics(Usage::residentMegabytes).getMax());
    put(sheet, "allocated_mb", "Allocated MB", statistics(Usage::allocatedMegabytes).getMax());
    if (scores != null) {
      sheet.put("f1", "F1", Texts.decimals(scores.skeleton().f1().orElse(0), 2));
      sheet.put("arrow_f1", "Arrowhead F1", Texts.decimals(scores.arrowheads().f1().orElse(0), 2));
    }
  }

  private static void put(Sheet sheet, String column, String heading, double value) {
    sheet.put(column, heading, SpeedPage.number(value));
  }

  private double median(ToDoubleFunction<Usage> figure) {
    return statistics(figure).getPercentile(50);
  }

  private DescriptiveStatistics statistics(ToDoubleFunction<Usage> figure) {
    DescriptiveStatistics all = new DescriptiveStatistics();
    runs.forEach(run -> all.addValue(figure.applyAsDouble(run)));
    return all;
  }
}
