package org.fmcit.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.fmcit.Settings;
import org.fmcit.graph.Graph;
import org.fmcit.graph.GraphKind;
import org.fmcit.io.graph.GraphFile;
import org.fmcit.io.table.LoadedTable;
import org.fmcit.io.table.TableSummary;
import org.fmcit.search.DiscoveryResult;
import org.fmcit.sim.score.Confusion;
import org.fmcit.sim.score.Scores;

/** The graph of --truth, and a result's scores against it as text. */
record TrueGraph(Graph graph) {
  static TrueGraph read(Path file, LoadedTable table) {
    List<String> columns = table.data().names();
    List<String> leftOut =
        table.summary().leftOut().stream().map(TableSummary.LeftOut::name).toList();
    Graph truth = GraphFile.read(file).asTruth(columns, leftOut);
    // Scoring an empty graph refuses a truth about other columns before the search, not after it.
    Scores.of(Graph.builder(columns).build(), truth);
    return new TrueGraph(truth);
  }

  /**
   * A CPDAG or a PAG is compared with the one that the truth implies, and a DAG with the truth too.
   */
  Settings score(DiscoveryResult result) {
    Graph found = result.equivalenceClass();
    Scores scores = Scores.of(found, graph);
    Settings all =
        withRates(Settings.none(), "skeleton", scores.skeleton())
            .and("skeleton SHD", scores.skeletonShd());
    boolean trueDag = graph.kind() == GraphKind.DAG;
    if (found.kind() == GraphKind.CPDAG || (found.kind() == GraphKind.PAG && trueDag)) {
      all =
          withRates(
              all.and(found.kind() + " SHD", scores.cpdagShd()), "arrowhead", scores.arrowheads());
    }
    if (result.graph().kind() == GraphKind.DAG && trueDag) {
      Scores drawn = Scores.asDrawn(result.graph(), graph);
      all = withRates(all.and("DAG SHD", drawn.cpdagShd()), "DAG arrow", drawn.arrowheads());
    }
    return all;
  }

  private static Settings withRates(Settings scores, String subject, Confusion counts) {
    return scores
        .and(subject + " precision", rate(counts.precision()))
        .and(subject + " recall", rate(counts.recall()))
        .and(subject + " F1", rate(counts.f1()));
  }

  private static String rate(OptionalDouble value) {
    return value.isPresent() ? String.format(Locale.ROOT, "%.3f", value.getAsDouble()) : "NA";
  }
}
