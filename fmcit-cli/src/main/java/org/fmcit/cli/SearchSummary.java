package org.fmcit.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.fmcit.Settings;
import org.fmcit.graph.Edge;
import org.fmcit.internal.Phrases;
import org.fmcit.internal.message.Words;
import org.fmcit.io.internal.Results;
import org.fmcit.search.Direction;
import org.fmcit.search.DiscoveryResult;
import org.fmcit.search.Doubt;
import org.fmcit.search.QueryCounts;

/** The lines that go with a graph: how it was found and how close it is to a truth. */
final class SearchSummary {
  private SearchSummary() {}

  /** The levels that were used, the queries, the doubts and the warnings. */
  static List<String> of(DiscoveryResult result) {
    List<String> lines =
        new ArrayList<>(Results.isScored(result) ? scored(result) : tested(result));
    if (Results.isScored(result) || Results.isForcedDag(result)) {
      lines.add(directions(result));
    }
    lines.add(
        "Conflicts: "
            + result.conflicts().size()
            + ". Ambiguous triples: "
            + result.ambiguousTriples().size()
            + (Results.isScored(result)
                ? ". Unexplained pairs: " + result.unexplained().size()
                : "")
            + ".");
    result.warnings().forEach(warning -> lines.add("Warning: " + warning));
    return lines;
  }

  /** The arrows that are leans, arbitrary or in doubt, which most formats cannot mark. */
  static List<String> unsureArrows(DiscoveryResult result) {
    List<String> lines = new ArrayList<>();
    for (Direction.Basis basis : List.of(Direction.Basis.LEAN, Direction.Basis.ARBITRARY)) {
      List<String> arrows =
          result.directions().stream()
              .filter(direction -> Results.isForcedDag(result) && direction.basis() == basis)
              .map(direction -> Edge.directed(direction.from(), direction.to()).toString())
              .toList();
      if (!arrows.isEmpty()) {
        String kind = basis == Direction.Basis.LEAN ? "only leans" : "arbitrary";
        lines.add(
            "Note: These directions are "
                + kind
                + ": "
                + Words.printable(String.join(", ", arrows))
                + ".");
      }
    }
    for (Doubt doubt : Doubt.values()) {
      List<String> arrows = new ArrayList<>();
      for (Edge edge : result.graph().edges()) {
        if (result.doubts(edge.from(), edge.to()).contains(doubt)) {
          arrows.add(edge.toString());
        }
      }
      if (!arrows.isEmpty()) {
        String kind = doubt == Doubt.UNSTABLE ? "unstable under the bootstrap" : "in conflict";
        lines.add(
            "Note: These arrows are "
                + kind
                + ": "
                + Words.printable(String.join(", ", arrows))
                + ".");
      }
    }
    return lines;
  }

  private static List<String> scored(DiscoveryResult result) {
    Settings settings = result.settings();
    QueryCounts counts = result.queries();
    String test = result.test().name();
    return List.of(
        "Search: order"
            + (settings.flag("confirm")
                ? " with " + test + " at alpha " + settings.text("alpha")
                : ", unconfirmed")
            + ". The score proposed "
            + Phrases.count(counts.screenEdges(), "edge")
            + " at penalty "
            + settings.text("penalty")
            + ", and the graph has "
            + result.graph().edges().size()
            + ".",
        "Queries: "
            + counts.skeleton()
            + " to "
            + test
            + result
                .screen()
                .map(
                    screen ->
                        ", and " + counts.screen() + " to " + screen.name() + " about absent pairs")
                .orElse("")
            + ".");
  }

  private static String directions(DiscoveryResult result) {
    Map<Direction.Basis, Long> counts =
        result.directions().stream()
            .collect(Collectors.groupingBy(Direction::basis, Collectors.counting()));
    long leans = counts.getOrDefault(Direction.Basis.LEAN, 0L);
    long arbitrary = counts.getOrDefault(Direction.Basis.ARBITRARY, 0L);
    long open = result.graph().edges().size() - result.directions().size();
    return "Directions: "
        + (result.directions().size() - leans - arbitrary)
        + " from independences or knowledge, "
        + Phrases.count(leans, "lean")
        + ", "
        + (Results.isForcedDag(result) ? arbitrary + " arbitrary." : open + " open.");
  }

  private static List<String> tested(DiscoveryResult result) {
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
    boolean fromOrder =
        settings.text("search").equals("fci") && settings.text("fci-start").equals("order");
    if (fromOrder) {
      lines.add(
          "Start: the order search, whose score proposed "
              + Phrases.count(counts.screenEdges(), "edge")
              + ".");
    }
    result
        .screen()
        .filter(screen -> !fromOrder)
        .ifPresent(
            screen ->
                lines.add(
                    "Screen (a quick first test): "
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
