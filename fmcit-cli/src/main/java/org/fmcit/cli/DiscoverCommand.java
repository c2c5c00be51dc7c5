package org.fmcit.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fmcit.Context;
import org.fmcit.InputException;
import org.fmcit.graph.Graph;
import org.fmcit.graph.Mark;
import org.fmcit.io.graph.GraphFormat;
import org.fmcit.io.graph.KnowledgeFile;
import org.fmcit.io.graph.TetradText;
import org.fmcit.io.report.EdgeList;
import org.fmcit.io.table.LoadedTable;
import org.fmcit.search.Discovery;
import org.fmcit.search.DiscoveryResult;
import org.fmcit.sim.score.Scores;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "discover",
    description = {
      "Find a causal graph in a table.",
      "Prints each edge with its evidence. A setting marked (auto) follows the data."
    },
    footer = {
      "  fmcit discover examples/sem.csv --truth examples/sem.graph.txt",
      "  fmcit discover data.xlsx --knowledge tiers.txt --bootstrap 50 --out run"
    })
final class DiscoverCommand implements Runnable {
  private static final String READABLE = "text";

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "text (the default), or the graph alone as tetrad, dot, graphml, dagitty, json, csv,"
              + " causal-learn, pcalg-cpdag or pcalg-pag.")
  String formatName = READABLE;

  @Option(
      names = "--knowledge",
      paramLabel = "FILE",
      description = "Tiers, forbidden and required edges, in Tetrad's format.")
  @Nullable Path knowledgeFile;

  @Option(
      names = "--truth",
      paramLabel = "GRAPH",
      description = "Score the result against this graph, in Tetrad's format.")
  @Nullable Path truthFile;

  @Mixin SearchOptions searchOptions = new SearchOptions();
  @Mixin DataOptions dataOptions = new DataOptions();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public void run() {
    Discovery search = searchOptions.discovery();
    Optional<GraphFormat> format = machineFormat(search);
    Context context = common.context();
    LoadedTable table = dataOptions.read(System.in, List.of());
    table.summary().lines().forEach(common::note);
    List<String> names = table.data().names();
    format.ifPresent(chosen -> chosen.checkNames(names));
    Optional<Graph> truth = Optional.ofNullable(truthFile).map(file -> readTruth(file, names));
    if (knowledgeFile != null) {
      search = search.withKnowledge(KnowledgeFile.read(knowledgeFile, table, common::note));
    }

    DiscoveryResult result = search.run(table.data(), context);

    if (searchOptions.choosesScreen() && result.screen().isEmpty()) {
      common.note("Note: This search has no screen, so the screen that you chose was not used.");
    }
    List<String> scores =
        truth.map(t -> SearchSummary.against(t, result.graph())).orElse(List.of());
    print(result, format, scores);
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

  private static Graph readTruth(Path file, List<String> names) {
    Graph truth = TetradText.read(file, names);
    // Scoring an empty graph refuses a truth about other columns before the search, not after it.
    Scores.of(Graph.builder(names).build(), truth);
    return truth;
  }

  private void print(DiscoveryResult result, Optional<GraphFormat> format, List<String> scores) {
    PrintWriter out = common.out();
    if (format.isPresent()) {
      SearchSummary.of(result).forEach(common::note);
      // Standard output is the graph's alone, and the scores were asked for even under --quiet.
      scores.forEach(common.err()::println);
      out.print(format.get().format(result));
    } else {
      out.print(EdgeList.format(result) + "\n");
      SearchSummary.of(result).forEach(line -> out.print(line + "\n"));
      scores.forEach(line -> out.print(line + "\n"));
    }
  }
}
