package org.fmcit.io.report;

import static org.fmcit.io.report.Html.each;
import static org.fmcit.io.report.Html.join;
import static org.fmcit.io.report.Html.tag;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fmcit.Column;
import org.fmcit.Settings;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.graph.GraphKind;
import org.fmcit.internal.Phrases;
import org.fmcit.internal.message.Remedy;
import org.fmcit.io.internal.Results;
import org.fmcit.io.internal.Text;
import org.fmcit.io.table.TableSummary;
import org.fmcit.search.Direction;
import org.fmcit.search.Discovery;
import org.fmcit.search.DiscoveryResult;
import org.fmcit.search.Knowledge;

/** The parts of the report that can be read without its script. */
final class PageSections {
  private static final int MOST_ITEMS = 200;
  private static final int MOST_NAMES = 50;

  private final Report report;
  private final DiscoveryResult result;
  private final Graph graph;
  private final int sampleRows;

  PageSections(Report report, int sampleRows) {
    this.report = report;
    this.result = report.result;
    this.graph = result.graph();
    this.sampleRows = sampleRows;
  }

  /** The content of each slot of the template. */
  Map<String, Html> all() {
    return Map.of(
        "summary",
        summary(),
        "warnings",
        warnings(),
        "legend",
        legend(),
        "assumptions",
        assumptions(),
        "doubts",
        doubts(),
        "edges",
        graph.edges().isEmpty() ? tag("p", "None.") : Html.table(EdgeList.table(result)),
        "edge-evidence",
        join(List.of(Wording.edgeEvidence(result))),
        "data",
        data(),
        "settings",
        settings(),
        "privacy",
        join(List.of(privacy())));
  }

  private Html summary() {
    List<String> facts = new ArrayList<>();
    facts.add(Wording.headline(graph));
    facts.add(Text.groupedCount(report.data.rowCount(), "row"));
    Map<String, String> settings = result.settings().asMap();
    for (String name : List.of("search", "alpha")) {
      if (settings.containsKey(name)) {
        facts.add(name + " " + settings.get(name));
      }
    }
    facts.add("test " + result.test().name());
    result.stability().ifPresent(s -> facts.add(Text.groupedCount(s.replicates(), "subsample")));
    if (sampleRows > 0) {
      facts.add("embeds " + Text.groupedCount(sampleRows, "row") + " of the data");
    }
    return each("li", facts);
  }

  private Html warnings() {
    List<String> warnings = report.warnings();
    return warnings.isEmpty()
        ? Html.EMPTY
        : tag("section class=\"warnings\"", tag("h2", "Warnings"), bullets(warnings));
  }

  private Html legend() {
    Set<String> drawn =
        graph.edges().stream()
            .filter(edge -> !edge.isDirected() || Results.unsure(result, edge).isEmpty())
            .map(Edge::symbol)
            .collect(Collectors.toSet());
    List<Html> entries = new ArrayList<>();
    for (Wording.Meaning meaning : Wording.meanings(graph.kind())) {
      if (drawn.contains(meaning.symbol())) {
        entries.add(tag("dt", "A ", tag("span class=\"symbol\"", meaning.symbol()), " B"));
        entries.add(tag("dd", meaning.sentence().replaceAll("[{}]", "")));
      }
    }
    entries.addAll(unsureMarks());
    entries.add(tag("dt", "No edge"));
    entries.add(tag("dd", Wording.absence(result)));
    entries.add(tag("dt", "Line weight"));
    entries.add(
        tag(
            "dd",
            result
                .stability()
                .map(stability -> "Thicker is more stable. " + Wording.stability(stability))
                .orElse(
                    report.worded(
                        "All alike. Run with "
                            + Remedy.SEARCH_SETTING.of("bootstrap", 50)
                            + " to see how stable each edge is."))));
    return tag("dl class=\"legend\"", join(entries));
  }

  private List<Html> unsureMarks() {
    List<Html> entries = new ArrayList<>();
    if (!result.leans().isEmpty()) {
      entries.add(mark(graph.kind() == GraphKind.DAG ? "-->" : "---", "lean"));
      entries.add(
          tag(
              "dd",
              "A lean: B is the likelier effect. That rests on the shape of the noise, and is much less sure than a solid arrow."));
    }
    if (result.directions().stream().anyMatch(d -> d.basis() == Direction.Basis.ARBITRARY)) {
      entries.add(mark("-->", "arbitrary"));
      entries.add(
          tag("dd", "Arbitrary: the data allow both directions. This one only completes the DAG."));
    }
    return entries;
  }

  private static Html mark(String symbol, String basis) {
    return tag("dt", "A ", tag("span class=\"symbol\" data-basis=\"" + basis + "\"", symbol), " B");
  }

  private Html assumptions() {
    boolean missing = report.data.columns().stream().anyMatch(column -> column.missingCount() > 0);
    return bullets(Wording.assumptions(result, missing));
  }

  private Html doubts() {
    return join(
        List.of(
            unexplained(),
            tag("h3", "Conflicts (" + Text.grouped(result.conflicts().size()) + ")"),
            note("Directions that the tests called for and that were not drawn."),
            bullets(result.conflicts()),
            tag("h3", "Ambiguous triples (" + Text.grouped(result.ambiguousTriples().size()) + ")"),
            note("Triples for which the tests leave open whether both ends point at the middle."),
            bullets(result.ambiguousTriples())));
  }

  private Html unexplained() {
    if (!Results.isScored(result)) {
      return Html.EMPTY;
    }
    List<String> pairs =
        result.unexplained().stream()
            .map(
                t ->
                    t.x()
                        + " and "
                        + t.y()
                        + ", given {"
                        + String.join(", ", t.given())
                        + "}: p-value "
                        + Text.pValue(t.result()))
            .toList();
    return join(
        List.of(
            tag("h3", "Unexplained pairs (" + Text.grouped(pairs.size()) + ")"),
            note(
                "Pairs without an edge that are clearly dependent all the same. An edge nearby may be missing or reversed, or a cause hidden."),
            bullets(pairs)));
  }

  /** A result has the settings of every search, most of which did not bear on it. */
  private Settings usedSettings() {
    return Discovery.withDefaults()
        .with(result.settings())
        .withTest(result.test())
        .settingsFor(report.data);
  }

  private Html data() {
    List<Html> parts = new ArrayList<>();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Rows", Text.grouped(report.data.rowCount()));
    facts.put("Columns", Text.grouped(report.data.columnCount()));
    if (report.table.isPresent()) {
      facts.put("File", report.table.get().source());
      facts.put("Read as", report.table.get().format());
      facts.put("SHA-256", report.table.get().sha256());
    }
    parts.add(Html.facts(facts));
    List<List<?>> rows = new ArrayList<>();
    rows.add(List.of("Column", "Type", "Missing", "Edges"));
    for (Column column : report.data.columns()) {
      int levels = column.levels().size();
      String type =
          Phrases.label(column.type())
              + (levels > 0 ? ", " + Text.groupedCount(levels, "level") : "");
      int edges = graph.neighbours(graph.indexOf(column.name())).length;
      rows.add(List.of(column.name(), type, Text.grouped(column.missingCount()), edges));
    }
    parts.add(Html.table(rows));
    List<String> leftOut =
        report.table.map(TableSummary::leftOut).orElse(List.of()).stream()
            .map(
                column ->
                    report.worded(column.name() + ": " + column.reason() + ". " + column.remedy()))
            .toList();
    parts.add(titled("Left out", leftOut));
    parts.add(titled("Notes", report.allNotes()));
    return join(parts);
  }

  private Html settings() {
    List<Html> groups = new ArrayList<>();
    groups.add(group("Search", usedSettings().asMap()));
    groups.add(group("Test: " + result.test().name(), result.test().settings().asMap()));
    result
        .screen()
        .ifPresent(
            screen -> groups.add(group("Screen: " + screen.name(), screen.settings().asMap())));
    groups.add(group("Queries", RunRecord.counts(result.queries())));
    if (!report.details.asMap().isEmpty()) {
      groups.add(group("Run", report.details.asMap()));
    }
    if (!report.scores.asMap().isEmpty()) {
      groups.add(group("Against the true graph", report.scores.asMap()));
    }
    Html command =
        report
            .command
            .map(line -> join(List.of(note("This command repeats the run:"), tag("pre", line))))
            .orElse(Html.EMPTY);
    Html grid = tag("div class=\"groups\"", join(groups));
    return join(List.of(command, grid, titled("Background knowledge", rules(result.knowledge()))));
  }

  private static List<String> rules(Knowledge knowledge) {
    List<String> rules = new ArrayList<>();
    knowledge
        .tiers()
        .forEach(
            (tier, names) ->
                rules.add(
                    "Tier "
                        + tier
                        + (knowledge.tiersForbiddenWithin().contains(tier)
                            ? ", no edges inside"
                            : "")
                        + (knowledge.tiersCausingOnlyNext().contains(tier)
                            ? ", causes only the next"
                            : "")
                        + ": "
                        + Phrases.list(names, MOST_NAMES)));
    knowledge.required().forEach(arrow -> rules.add("Required: " + arrow));
    knowledge.forbidden().forEach(arrow -> rules.add("Forbidden: " + arrow));
    return rules;
  }

  private String privacy() {
    return sampleRows == 0
        ? "This page embeds no rows of the data."
        : "For its scatter plots this page embeds "
            + Text.grouped(sampleRows)
            + " of the "
            + Text.groupedCount(report.data.rowCount(), "row")
            + ". Share it only with those who may see the data, or run with "
            + report.worded(Remedy.REPORT_ROWS.of(0))
            + ".";
  }

  private static Html group(String title, Map<String, ?> facts) {
    return tag("div", tag("h3", title), facts.isEmpty() ? note("No settings.") : Html.facts(facts));
  }

  private static Html titled(String title, List<String> items) {
    return items.isEmpty() ? Html.EMPTY : join(List.of(tag("h3", title), bullets(items)));
  }

  private static Html note(String text) {
    return tag("p class=\"note\"", text);
  }

  private static Html bullets(List<?> items) {
    List<Object> shown = new ArrayList<>(items.subList(0, Math.min(MOST_ITEMS, items.size())));
    if (items.size() > MOST_ITEMS) {
      shown.add("and " + Text.grouped(items.size() - MOST_ITEMS) + " more, in the JSON files");
    }
    return items.isEmpty() ? Html.EMPTY : tag("ul class=\"scroll\"", each("li", shown));
  }
}
