package org.fmcit.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.fmcit.Settings;
import org.fmcit.graph.Graph;
import org.fmcit.graph.GraphKind;
import org.fmcit.search.DiscoveryResult;
import org.fmcit.search.QueryCounts;
import org.fmcit.sim.score.Confusion;
import org.fmcit.sim.score.Scores;

/** The lines that go with a graph: how it was found and how close it is to a truth. */
final class SearchSummary {
  private SearchSummary() {}

  /** The levels that were used, the queries beside their bounds, and the warnings. */
  static List<String> of(DiscoveryResult result) {
    Settings settings = result.settings();
    QueryCounts counts = result.queries();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Search: "
            + settings.text("search")
            + " with "
            + result.test().name()
            + levels(settings, "alpha", "depth")
            + (settings.flag("skeleton-only")
                ? "."
                : "; colliders by " + settings.text("collider-rule") + "."));
    result
        .screen()
        .ifPresent(
            screen ->
                lines.add(
                    "Screen: "
                        + screen.name()
                        + levels(settings, "screen-alpha", "screen-depth")
                        + "; "
                        + counts.screen()
                        + " queries left "
                        + counts.screenEdges()
                        + " edges."));
    lines.add(
        "Queries to "
            + result.test().name()
            + ": "
            + counts.skeleton()
            + " for the skeleton"
            + bound(counts.skeletonBound())
            + (counts.possibleDSep() > 0
                ? ", " + counts.possibleDSep() + " for Possible-D-Sep"
                : "")
            + ", "
            + counts.colliders()
            + " for colliders"
            + bound(counts.colliderBound())
            + ".");
    lines.add(
        "Conflicts: "
            + result.conflicts().size()
            + ". Ambiguous triples: "
            + result.ambiguousTriples().size()
            + ".");
    result.warnings().forEach(warning -> lines.add("Warning: " + warning));
    return lines;
  }

  /** The scores. Marks are compared only in a CPDAG, since the truth is turned into one. */
  static List<String> against(Graph truth, Graph found) {
    Scores scores = Scores.of(found, truth);
    List<String> lines = new ArrayList<>();
    lines.add(
        "Skeleton against the truth: "
            + rates(scores.skeleton())
            + ", SHD "
            + scores.skeletonShd());
    if (found.kind() == GraphKind.CPDAG) {
      lines.add("Arrowheads: " + rates(scores.arrowheads()));
      lines.add("CPDAG SHD: " + scores.cpdagShd());
    }
    return lines;
  }

  private static String levels(Settings settings, String alpha, String depth) {
    String limit =
        settings.text(depth).equals("-1") ? "no depth limit" : "depth " + settings.text(depth);
    return " at alpha " + settings.text(alpha) + ", " + limit;
  }

  private static String bound(OptionalLong most) {
    return most.isPresent() ? " (bound " + most.getAsLong() + ")" : "";
  }

  private static String rates(Confusion counts) {
    return "precision "
        + rate(counts.precision())
        + ", recall "
        + rate(counts.recall())
        + ", F1 "
        + rate(counts.f1());
  }

  private static String rate(OptionalDouble value) {
    return value.isPresent() ? String.format(Locale.ROOT, "%.3f", value.getAsDouble()) : "NA";
  }
}
