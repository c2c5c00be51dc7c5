package org.fmcit.bench.internal.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "processes",
    description = {
      "Time the default search as a whole process, with its F1 and its memory.",
      "Each gets up to ten runs; quick stops the slow ones early."
    },
    footer = "  scripts/benchmark processes tables --tetrad --earlier 9378ae9 --table alarm.csv.gz")
final class ProcessesCommand implements Callable<Integer> {
  enum Part {
    TABLES,
    COMMANDS,
    ROWS,
    COLUMNS,
    MISSING
  }

  @Parameters(
      paramLabel = "PART",
      description =
          "tables (side by side), commands (GPC and single queries), or the series rows, columns and missing; all by default.")
  List<Part> parts = new ArrayList<>();

  @Option(
      names = "--table",
      paramLabel = "FILE",
      description =
          "A complete table with its NAME.graph.txt beside it, in place of a draw of 200 columns. May be repeated.")
  List<Path> tables = new ArrayList<>();

  @Option(
      names = "--earlier",
      paramLabel = "COMMIT",
      description = "Build this commit from git's history, and time its default too.")
  @Nullable String commit;

  @Mixin SpeedOptions.Tetrad tetrad = new SpeedOptions.Tetrad();
  @Mixin SpeedOptions options = new SpeedOptions();

  @Override
  public Integer call() throws IOException {
    SpeedPage page = options.page("processes", "The default search as a whole process");
    try (Programs programs = new Programs("python3", "python3", tetrad.wanted)) {
      ProcessRaces races = new ProcessRaces(programs, page);
      List<Contestant.Table> given = tables.stream().map(races::read).toList();
      for (Part part : SpeedOptions.orAll(parts, Part.values())) {
        switch (part) {
          case TABLES -> races.tables(given, commit);
          case COMMANDS -> races.commands(commit);
          case ROWS -> races.rows();
          case COLUMNS -> races.columns();
          case MISSING -> races.missing();
        }
      }
    }
    return 0;
  }
}
