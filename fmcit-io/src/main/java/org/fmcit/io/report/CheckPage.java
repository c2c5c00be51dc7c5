package org.fmcit.io.report;

import static org.fmcit.io.report.Html.tag;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fmcit.check.CheckResult;
import org.fmcit.check.Claim;
import org.fmcit.check.Verdict;
import org.fmcit.internal.message.Words;
import org.fmcit.io.internal.Sha256;
import org.fmcit.io.internal.Text;

/** Fills the template of a check's page. */
final class CheckPage {
  private static final Pattern SLOT = Pattern.compile("\\{\\{([a-z-]+)}}");
  private static final int MOST_ROWS = 1000;

  private final CheckReport report;
  private final CheckResult result;

  CheckPage(CheckReport report) {
    this.report = report;
    this.result = report.result;
  }

  void write(Writer out) throws IOException {
    String script = resource("viewport.js") + resource("check.js");
    byte[] hash = Sha256.newDigest().digest(script.getBytes(StandardCharsets.UTF_8));
    Map<String, String> slots = new HashMap<>();
    slots.put("title", Text.markup(title()));
    slots.put("counts", Html.each("p", report.counts()).source());
    slots.put("warnings", list("Warnings", report.warnings()).source());
    slots.put("notes", list("Notes", report.notes()).source());
    slots.put("graph", report.svg());
    slots.put("most-missing", Integer.toString(CheckImage.MOST_MISSING));
    slots.put("objections", objections().source());
    slots.put("claims", claims().source());
    slots.put("settings", settings().source());
    slots.put("style", resource("check.css"));
    slots.put("script", script);
    slots.put("script-hash", Base64.getEncoder().encodeToString(hash));
    // One pass, so that a slot's name in a user's text is never filled.
    out.write(
        SLOT.matcher(resource("check.html"))
            .replaceAll(
                slot ->
                    Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1))))));
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(CheckPage.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
  }

  private String title() {
    return "Check of a graph"
        + report.table.map(t -> " against " + t.source().replaceFirst(".*[/\\\\]", "")).orElse("");
  }

  private static Html list(String heading, List<String> items) {
    return items.isEmpty()
        ? Html.EMPTY
        : tag("section", tag("h2", heading), tag("ul", Html.each("li", items)));
  }

  private Html objections() {
    List<Claim> all = result.objections();
    List<Html> items = new ArrayList<>();
    for (Claim claim : all) {
      if (claim.explainedBy().isEmpty() && items.size() < MOST_ROWS) {
        items.add(objection(claim, all));
      }
    }
    return items.isEmpty()
        ? tag("p", "None. The data agree with this graph, as they may with others.")
        : tag("ol", Html.join(items));
  }

  private Html objection(Claim claim, List<Claim> all) {
    String rank = CheckReport.cell(claim.rank());
    List<String> explained =
        all.stream()
            .filter(other -> other.explainedBy().equals(claim.rank()))
            .map(other -> CheckReport.pair(result, other))
            .toList();
    return tag(
        "li class=\"" + claim.verdict().label() + "\" data-rank=\"" + rank + "\"",
        tag(
            "button type=\"button\"",
            tag("b", rank),
            tag("span", CheckReport.sentence(result, claim))),
        explained.isEmpty()
            ? Html.EMPTY
            : tag("p", "It also explains the dependence of " + Words.list(explained) + "."));
  }

  private Html claims() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Rank", "Pair", "Verdict", "Given", "p-value", "Corrected", "Rows", "Test"));
    result.claims().stream().limit(MOST_ROWS).map(this::row).forEachOrdered(rows::add);
    int left = result.claims().size() - MOST_ROWS;
    return Html.join(
        List.of(
            Html.table(rows),
            left > 0
                ? tag("p", "check.tsv holds the other " + Text.grouped(left) + ".")
                : Html.EMPTY));
  }

  private List<String> row(Claim claim) {
    String verdict = claim.verdict().label().replace('-', ' ');
    if (claim.verdict() == Verdict.OK) {
      verdict = claim.kind() == Claim.Kind.EDGE ? "ok: dependent" : "ok: no dependence shown";
    } else if (claim.explainedBy().isPresent()) {
      verdict += ", explained by " + CheckReport.cell(claim.explainedBy());
    }
    double adjusted = claim.adjustedP().orElse(Double.NaN);
    return List.of(
        CheckReport.cell(claim.rank()),
        CheckReport.pair(result, claim),
        verdict,
        String.join(", ", claim.given()),
        Text.pValue(claim.result()),
        Double.isNaN(adjusted) ? "" : Text.pValue(adjusted),
        Text.grouped(claim.result().rows()),
        claim.test());
  }

  private Html settings() {
    Map<String, String> facts = new LinkedHashMap<>();
    report.command.ifPresent(command -> facts.put("command", command));
    report.table.ifPresent(
        table -> {
          facts.put("data", table.source() + ", " + Text.groupedCount(table.rows(), "row"));
          facts.put("SHA-256", table.sha256());
        });
    facts.put("test", result.test().name() + " " + result.test().settings());
    facts.put("level", Text.number(result.alpha()));
    facts.putAll(report.details.asMap());
    return Html.facts(facts);
  }
}
