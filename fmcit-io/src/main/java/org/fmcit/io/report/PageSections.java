package org.fmcit.io.report;

import static org.fmcit.io.report.Html.join;
import static org.fmcit.io.report.Html.tag;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fmcit.Column;
import org.fmcit.Settings;
import org.fmcit.graph.Graph;
import org.fmcit.internal.Phrases;
import org.fmcit.internal.message.Remedy;
import org.fmcit.io.internal.Results;
import org.fmcit.io.internal.Text;
import org.fmcit.io.table.TableSummary;
import org.fmcit.search.Discovery;
import org.fmcit.search.DiscoveryResult;
import org.fmcit.search.Doubt;
import org.fmcit.search.Knowledge;
import org.fmcit.search.Stability;

/** The parts of the report that can be read without its script. */
final class PageSections {
  private static final int MOST_ITEMS = 200;
  private static final int ITEMS_IN_SIGHT = 8;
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
    Introduction introduction = new Introduction(report);
    return Map.of(
        "summary", introduction.summary(sampleRows),
        "warnings", introduction.warnings(),
        "legend", introduction.legend(),
        "assumptions", introduction.assumptions(),
        "doubts", doubts(),
        "edges", graph.edges().isEmpty() ? tag("p", "None.") : edges(),
        "data", data(),
        "settings", settings(),
        "privacy", join(List.of(privacy())));
  }

  private Html edges() {
    List<List<String>> table = EdgeList.table(result);
    Map<String, String> headings = Glossary.headings(result);
    headings.keySet().retainAll(table.get(0));
    return join(List.of(tag("div class=\"words\"", Html.facts(headings)), Html.table(table)));
  }

  private Html doubts() {
    return join(
        List.of(
            unstable(),
            unexplained(),
            tag("h3", "Conflicts (" + Text.grouped(result.conflicts().size()) + ")"),
            note(
                "Directions that the tests called for and that were not drawn. A collider is a column at which two arrows meet. Any arrows on these edges are marked as in doubt."),
            bullets(result.conflicts()),
            tag("h3", "Ambiguous triples (" + Text.grouped(result.ambiguousTriples().size()) + ")"),
            note(
                "Three columns in a row, for which the tests leave open whether both ends point at the middle one."),
            bullets(result.ambiguousTriples())));
  }

  private Html unstable() {
    if (result.stability().isEmpty()) {
      return Html.EMPTY;
    }
    Stability stability = result.stability().get();
    List<String> arrows =
        graph.edges().stream()
            .filter(edge -> result.doubts(edge.from(), edge.to()).contains(Doubt.UNSTABLE))
            .map(edge -> edge + ": " + Text.percent(stability.share(edge)))
            .toList();
    return join(
        List.of(
            tag("h3", "Unstable arrows (" + Text.grouped(arrows.size()) + ")"),
            note(
                "The search was repeated on random subsamples of the rows. Under "
                    + Text.percent(Doubt.STABLE_SHARE)
                    + " of them gave these arrows."),
            bullets(arrows)));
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
    groups.add(group("Main test: " + result.test().name(), result.test().settings().asMap()));
    result
        .screen()
        .ifPresent(
            screen -> groups.add(group("Quick test: " + screen.name(), screen.settings().asMap())));
    Map<String, String> counts = new LinkedHashMap<>();
    RunRecord.counts(result.queries())
        .forEach((name, count) -> counts.put(Glossary.count(name), Text.grouped(count)));
    groups.add(group("Tests made", counts));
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
    Html knowledge = titled("Background knowledge", rules(result.knowledge()));
    return join(List.of(command, search(), grid, knowledge));
  }

  private Html search() {
    List<List<?>> rows = new ArrayList<>();
    rows.add(List.of("Setting", "Value", "Meaning"));
    usedSettings()
        .asMap()
        .forEach((name, value) -> rows.add(List.of(name, value, Glossary.setting(name))));
    String tests =
        "The main test judges the edges."
            + (result.screen().isPresent()
                ? " A quick test, which the settings call the screen, does the bulk of the other work."
                : "")
            + " The manual explains each test's own settings.";
    return join(
        List.of(
            tag("h3", "Search"),
            note(Wording.kind(graph.kind())),
            Html.table(rows),
            tag("h3", "Tests"),
            note(tests)));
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
        : "For its plots this page embeds "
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
    return Html.bullets(shown, ITEMS_IN_SIGHT);
  }
}
