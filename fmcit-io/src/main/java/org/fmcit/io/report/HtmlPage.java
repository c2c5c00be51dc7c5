package org.fmcit.io.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fmcit.io.internal.Sha256;
import org.fmcit.io.internal.Text;

/** Fills the template of the report. */
final class HtmlPage {
  private static final Pattern SLOT = Pattern.compile("\\{\\{([a-z-]+)}}");

  private final Report report;
  private final String svg;

  HtmlPage(Report report, String svg) {
    this.report = report;
    this.svg = svg;
  }

  void write(Writer out) throws IOException {
    PlotSample sample = new PlotSample(report.data, report.sampleRows);
    String script =
        resource("plot.js")
            + resource("relation.js")
            + resource("viewport.js")
            + resource("report.js");
    Map<String, String> slots = new HashMap<>();
    new PageSections(report, sample.size()).all().forEach((k, html) -> slots.put(k, html.source()));
    slots.put("title", Text.markup(title()));
    slots.put("graph", svg);
    slots.put("style", resource("report.css"));
    slots.put("script", script);
    slots.put("script-hash", sha256(script));
    slots.put("json", PageData.of(report, sample));
    // One pass, so that a slot's name in a user's text is never filled.
    Matcher template = SLOT.matcher(resource("report.html"));
    out.write(
        template.replaceAll(
            slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1))))));
  }

  private String title() {
    return report
        .table
        .map(table -> "Causal graph of " + table.source().replaceFirst(".*[/\\\\]", ""))
        .orElse("Causal graph");
  }

  /** Browsers hash a script after they have turned its line ends into line feeds. */
  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(HtmlPage.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
  }

  private static String sha256(String text) {
    byte[] hash = Sha256.newDigest().digest(text.getBytes(StandardCharsets.UTF_8));
    return Base64.getEncoder().encodeToString(hash);
  }
}
