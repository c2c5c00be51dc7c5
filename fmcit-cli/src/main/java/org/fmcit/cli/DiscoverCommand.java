package org.fmcit.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.fmcit.Context;
import org.fmcit.InputException;
import org.fmcit.Settings;
import org.fmcit.graph.Graph;
import org.fmcit.graph.Mark;
import org.fmcit.internal.message.Remedy;
import org.fmcit.internal.message.Words;
import org.fmcit.io.graph.GraphFormat;
import org.fmcit.io.graph.KnowledgeFile;
import org.fmcit.io.internal.FolderLock;
import org.fmcit.io.report.EdgeList;
import org.fmcit.io.report.OutputFolder;
import org.fmcit.io.report.Report;
import org.fmcit.io.resume.ResumableSearch;
import org.fmcit.io.table.LoadedTable;
import org.fmcit.job.JobRunner;
import org.fmcit.search.Discovery;
import org.fmcit.search.DiscoveryResult;
import org.fmcit.search.ReplicateStore;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "discover",
    description = {
      "Find a causal graph in a table.",
      "Prints each edge with its strength, shape and evidence. An undirected edge may lean towards its likelier effect, and --dag directs them all. A setting marked (auto) follows the data."
    },
    footer = {
      "  fmcit discover examples/sem.csv --truth examples/sem.graph.txt",
      "  fmcit discover examples/sem.csv --dag --format dot",
      "  fmcit discover data.xlsx --knowledge tiers.txt --bootstrap 50 --out run"
    })
final class DiscoverCommand implements Runnable {
  private static final String READABLE = "text";

  @Spec CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Write the report, the graph, every test and the settings here. An interrupted run"
              + " resumes from this folder.")
  @Nullable Path folder;

  @Option(
      names = "--report-rows",
      paramLabel = "N",
      description = "The rows that the report embeds for its plots (${DEFAULT-VALUE}); 0 for none.")
  int reportRows = Report.DEFAULT_SAMPLE_ROWS;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "text (the default), or the graph alone as tetrad, dot, graphml, dagitty, json, csv,"
              + " causal-learn, pcalg-cpdag, pcalg-pag or svg.")
  String formatName = READABLE;

  @Option(
      names = "--knowledge",
      paramLabel = "FILE",
      description = "Tiers, forbidden and required edges, in Tetrad's format.")
  @Nullable Path knowledgeFile;

  @Option(
      names = "--truth",
      paramLabel = "GRAPH",
      description = "Score the result against this graph, in any format that check reads.")
  @Nullable Path truthFile;

  @Mixin SearchOptions searchOptions = new SearchOptions();
  @Mixin DataOptions dataOptions = new DataOptions();
  @Mixin SparkOption spark = new SparkOption();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public void run() {
    if (reportRows < 0) {
      throw new InputException("--report-rows takes 0 or more, not " + reportRows + ".");
    }
    Discovery search = searchOptions.discovery();
    if (spark.isChosen() && search.settings().integer("bootstrap", 0, Integer.MAX_VALUE) == 0) {
      throw new InputException(
          "Spark runs the replicates of a bootstrap, not a single search. Add --bootstrap N.");
    }
    JobRunner runner = spark.runner();
    Optional<GraphFormat> format = machineFormat(search);
    Context context = common.context();
    LoadedTable table = dataOptions.read(System.in, List.of());
    common.describe(table.summary());
    List<String> names = table.data().names();
    format.ifPresent(chosen -> noteStandIns(chosen, names));
    Optional<TrueGraph> truth = Optional.ofNullable(truthFile).map(f -> TrueGraph.read(f, table));
    if (knowledgeFile != null) {
      search =
          search.withKnowledge(KnowledgeFile.read(knowledgeFile, table, context.listener()::note));
    }

    DiscoveryResult result =
        folder == null
            ? search.run(table.data(), context, ReplicateStore.none(), runner)
            : runInto(folder, search, table, truth, context, runner);

    if (searchOptions.choosesScreen() && result.screen().isEmpty()) {
      common.note("Note: This search has no screen, so the screen that you chose was not used.");
    }
    print(result, format, truth);
  }

  /** Searches with the work stored in the folder, until the report has taken its place. */
  private DiscoveryResult runInto(
      Path out,
      Discovery search,
      LoadedTable table,
      Optional<TrueGraph> truth,
      Context context,
      JobRunner runner) {
    List<Path> inputs =
        Stream.of(dataOptions.file().orElse(null), knowledgeFile, truthFile)
            .filter(Objects::nonNull)
            .toList();
    OutputFolder output = OutputFolder.prepare(out, inputs);
    FolderLock lock = FolderLock.forRun(out);
    try (lock;
        ResumableSearch resumable =
            ResumableSearch.open(out, search, table, context, Version.exact())) {
      if (resumable.storedResults() > 0) {
        common.note("Resuming from " + resumable.storedResults() + " stored results.");
      }
      resumable.notes().forEach(note -> common.note("Note: " + note));
      DiscoveryResult result = resumable.run(runner);
      output
          .write(report(result, table, truth, context).withNotes(resumable.notes()))
          .forEach(n -> common.note("Note: " + n));
      resumable.discard();
      common.note("Wrote " + output.page() + " and the files beside it.");
      return result;
    }
  }

  private Report report(
      DiscoveryResult result, LoadedTable table, Optional<TrueGraph> truth, Context context) {
    List<String> words = spec.root().commandLine().getParseResult().originalArgs();
    Report report =
        Report.of(table.data(), result)
            .withTable(table.summary())
            .withNotes(common.raisedNotes())
            .withSampleRows(reportRows)
            .withCommand("fmcit " + ShellWords.join(words))
            .withDetail("seed", context.seed().value())
            .withDetail("backend", context.backend().name())
            .withDetail("version", Version.current())
            .withDetail("java", Runtime.version());
    Settings scores = truth.map(graph -> graph.score(result)).orElse(Settings.none());
    for (Map.Entry<String, String> score : scores.asMap().entrySet()) {
      report = report.withScore(score.getKey(), score.getValue());
    }
    return report;
  }

  /** Even under --quiet, since nothing else maps the names back. */
  private void noteStandIns(GraphFormat format, List<String> names) {
    Map<String, String> standIns = format.standIns(names);
    if (!standIns.isEmpty()) {
      PrintWriter err = common.err();
      err.println(
          "Note: The format " + format.label() + " cannot hold every name as it is. It has:");
      standIns.forEach(
          (name, safe) -> err.println("  " + safe + " for '" + Words.printable(name) + "'"));
    }
  }

  private Optional<GraphFormat> machineFormat(Discovery search) {
    if (formatName.equals(READABLE)) {
      return Optional.empty();
    }
    GraphFormat format = GraphFormat.named(formatName);
    Graph circles = Graph.builder(List.of("a", "b")).add(0, Mark.CIRCLE, 1, Mark.CIRCLE).build();
    boolean findsPag =
        search.settings().text("search").equals("fci") && !search.settings().flag("skeleton-only");
    if (findsPag && format.obstacle(circles).isPresent()) {
      throw new InputException(
          "The format " + formatName + " cannot hold the circles of FCI's graph. Use pcalg-pag.");
    }
    return Optional.of(format);
  }

  private void print(
      DiscoveryResult result, Optional<GraphFormat> format, Optional<TrueGraph> truth) {
    List<String> scores =
        truth.map(graph -> SearchSummary.of(graph.score(result))).orElse(List.of());
    PrintWriter out = common.out();
    if (format.isPresent()) {
      SearchSummary.of(result).forEach(common::note);
      result.warnings().forEach(common::warn);
      // Standard output is the graph's alone, and these were asked for even under --quiet.
      SearchSummary.unsureArrows(result).forEach(common.err()::println);
      scores.forEach(common.err()::println);
      out.print(format.get().formatWithStandIns(result, Remedy::asFlags));
    } else {
      out.print(EdgeList.format(result) + "\n");
      SearchSummary.of(result).stream()
          .filter(line -> !common.hasShown(line))
          .forEach(line -> out.print(Remedy.asFlags(line) + "\n"));
      scores.forEach(line -> out.print(line + "\n"));
    }
  }
}
