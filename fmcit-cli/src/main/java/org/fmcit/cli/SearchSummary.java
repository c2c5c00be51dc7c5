package org.fmcit.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.fmcit.Settings;
import org.fmcit.search.DiscoveryResult;
import org.fmcit.search.QueryCounts;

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
                        + " (alpha "
                        + settings.text("screen-marginal-alpha")
                        + " without conditions)"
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

  static List<String> of(Settings scores) {
    List<String> lines = new ArrayList<>(List.of("Against the truth:"));
    scores.asMap().forEach((name, value) -> lines.add("  " + name + ": " + value));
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
}
