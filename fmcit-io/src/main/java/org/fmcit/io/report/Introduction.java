package org.fmcit.io.report;

import static org.fmcit.io.report.Html.each;
import static org.fmcit.io.report.Html.join;
import static org.fmcit.io.report.Html.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.graph.GraphKind;
import org.fmcit.internal.message.Remedy;
import org.fmcit.io.internal.Results;
import org.fmcit.io.internal.Text;
import org.fmcit.search.Direction;
import org.fmcit.search.DiscoveryResult;

/** What the report says before it shows the graph: the warnings, the marks and the assumptions. */
final class Introduction {
  private static final int WARNINGS_IN_SIGHT = 6;

  private final Report report;
  private final DiscoveryResult result;
  private final Graph graph;

  Introduction(Report report) {
    this.report = report;
    this.result = report.result;
    this.graph = result.graph();
  }

  Html summary(int sampleRows) {
    List<String> facts = new ArrayList<>();
    facts.add(
        Text.groupedCount(graph.edges().size(), "edge")
            + " among "
            + Text.groupedCount(graph.nodeCount(), "column"));
    facts.add(Text.groupedCount(report.data.rowCount(), "row"));
    List<Edge> arrows = graph.edges().stream().filter(Edge::isDirected).toList();
    long firm = arrows.stream().filter(this::isFirm).count();
    if (!arrows.isEmpty()) {
      facts.add(
          Text.groupedCount(arrows.size(), "arrow")
              + (firm < arrows.size()
                  ? ", " + Text.grouped(arrows.size() - firm) + " in doubt"
                  : ""));
    }
    facts.add(
        result
            .stability()
            .map(s -> "repeated on " + Text.groupedCount(s.replicates(), "subsample"))
            .orElse("stability not checked"));
    if (sampleRows > 0) {
      facts.add("embeds " + Text.groupedCount(sampleRows, "row") + " of the data");
    }
    return each("li", facts);
  }

  Html warnings() {
    List<String> warnings = report.warnings();
    return warnings.isEmpty()
        ? Html.EMPTY
        : tag(
            "section class=\"warnings\"",
            tag("h2", "Warnings (" + Text.grouped(warnings.size()) + ")"),
            Html.bullets(warnings, WARNINGS_IN_SIGHT));
  }

  Html legend() {
    // An arrow in doubt is explained by the firm one.
    Set<String> drawn = graph.edges().stream().map(Edge::symbol).collect(Collectors.toSet());
    List<Html> entries = new ArrayList<>();
    for (Wording.Meaning meaning : Wording.meanings(graph.kind())) {
      if (drawn.contains(meaning.symbol())) {
        entries.add(entry(mark(meaning.symbol(), ""), meaning.sentence().replaceAll("[{}]", "")));
      }
    }
    if (Results.hasDoubts(result)) {
      entries.add(entry(mark("-->", "doubtful"), "In doubt. " + Wording.doubts(result)));
    }
    if (!result.leans().isEmpty()) {
      entries.add(
          entry(
              mark(graph.kind() == GraphKind.DAG ? "-->" : "---", "lean"),
              "A lean: B is the likelier effect. That rests on the shape of the noise, and is much less sure than a solid arrow."));
    }
    if (result.directions().stream().anyMatch(d -> d.basis() == Direction.Basis.ARBITRARY)) {
      entries.add(
          entry(
              mark("-->", "arbitrary"),
              "Arbitrary: the data allow both directions. This one was chosen so that every edge has one."));
    }
    entries.add(entry("No edge", Wording.absence(result)));
    entries.add(
        entry(
            "Thick line",
            (result.stability().isPresent()
                    ? "A stable edge: most searches on subsamples of the rows joined the pair. The menu above the graph shows strength instead: how much"
                    : "A strong edge. Strength is how much")
                + " A explains of what B's other causes leave. It is not the size of an effect under an intervention."));
    String unchecked =
        "Arrows often change with the rows. Run with "
            + Remedy.SEARCH_SETTING.of("bootstrap", 50)
            + " to see which ones hold.";
    return join(
        List.of(
            tag("dl class=\"legend\"", join(entries)),
            result.stability().isPresent()
                ? Html.EMPTY
                : tag("p class=\"note\"", report.worded(unchecked))));
  }

  Html assumptions() {
    boolean missing = report.data.columns().stream().anyMatch(column -> column.missingCount() > 0);
    List<String> sentences = Wording.assumptions(result, missing);
    return tag("ul", each("li", sentences.stream().map(report::worded).toList()));
  }

  private boolean isFirm(Edge arrow) {
    return Results.unsure(result, arrow).isEmpty() && Results.doubts(result, arrow).isEmpty();
  }

  private static Html entry(Object term, String meaning) {
    return join(List.of(tag("dt", term), tag("dd", meaning)));
  }

  private static Html mark(String symbol, String look) {
    return join(
        List.of("A ", tag("span class=\"symbol\" data-look=\"" + look + "\"", symbol), " B"));
  }
}
