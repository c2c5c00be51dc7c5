package org.fmcit.io.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fmcit.check.CheckResult;
import org.fmcit.check.Claim;
import org.fmcit.check.Verdict;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.io.internal.SvgImage;
import org.fmcit.io.internal.Text;

/**
 * Draws the objections on a graph. The missing edges are laid out with the others, so that they
 * avoid the nodes, and the ordinary picture is then restyled.
 */
final class CheckImage {
  /** More would bury the graph that was drawn. */
  static final int MOST_MISSING = 20;

  private static final String MISSING_INK = "#c62828";
  private static final String UNSUPPORTED_INK = "#a86400";
  private static final Pattern EDGE =
      Pattern.compile("<g class=\"edge\"><title>[^<]*+</title>(.*?)</g>");
  private static final Pattern NODE = Pattern.compile("<g class=\"node\"");
  private static final Pattern LINE = Pattern.compile("class=\"line\"[^>]*? d=\"([^\"]*+)\"");
  private static final Pattern POINT = Pattern.compile("(-?[\\d.]++) (-?[\\d.]++)");

  private final CheckResult result;
  private final Map<Edge, Claim> marked = new HashMap<>();
  private final List<String> badges = new ArrayList<>();

  private CheckImage(CheckResult result) {
    this.result = result;
  }

  static String of(CheckResult result) {
    return new CheckImage(result).draw();
  }

  private String draw() {
    Graph drawn = result.graph().graph();
    result.claims(Verdict.MISSING_EDGE).stream()
        .filter(claim -> claim.explainedBy().isEmpty())
        .limit(MOST_MISSING)
        .forEach(claim -> marked.put(Edge.undirected(claim.x(), claim.y()), claim));
    Graph.Builder builder = Graph.builder(drawn.names());
    drawn.edges().forEach(builder::add);
    marked.keySet().forEach(builder::add);
    for (Claim claim : result.claims()) {
      if (claim.kind() == Claim.Kind.EDGE && claim.verdict() != Verdict.OK) {
        marked.put(drawn.edge(claim.x(), claim.y()).orElseThrow(), claim);
      }
    }
    Graph graph = builder.build();
    Iterator<Edge> edges = graph.edges().iterator();
    Iterator<String> nodes = graph.names().iterator();
    String svg = SvgImage.of(graph, Optional.empty());
    svg =
        EDGE.matcher(svg)
            .replaceAll(group -> Matcher.quoteReplacement(restyled(group, edges.next())));
    svg =
        NODE.matcher(svg)
            .replaceAll(
                group ->
                    result.graph().isMeasured(nodes.next())
                        ? "$0"
                        : "$0 stroke-dasharray=\"4 3\" font-style=\"italic\" opacity=\"0.7\"");
    return svg.replace("</svg>", String.join("", badges) + "</svg>");
  }

  private String restyled(MatchResult group, Edge edge) {
    Claim claim = marked.get(edge);
    if (claim == null) {
      return group.group();
    }
    if (claim.verdict() == Verdict.UNDECIDED) {
      return "<g class=\"edge undecided\" stroke-dasharray=\"1 4\" stroke-linecap=\"round\">"
          + title("Undecided: " + edge)
          + group.group(1)
          + "</g>";
    }
    boolean missing = claim.verdict() == Verdict.MISSING_EDGE;
    String ink = missing ? MISSING_INK : UNSUPPORTED_INK;
    String rank = CheckReport.cell(claim.rank());
    String title = title(CheckReport.sentence(result, claim));
    double[] middle = middle(group.group(1));
    badges.add(
        String.format(
            Locale.ROOT,
            "<g class=\"badge\" data-rank=\"%s\" transform=\"translate(%.1f %.1f)\">%s"
                + "<circle r=\"9\" fill=\"%s\"/><text y=\"4\" fill=\"#fff\" font-size=\"11\""
                + " font-family=\"Helvetica, Arial, sans-serif\" text-anchor=\"middle\">%s</text></g>",
            rank,
            middle[0],
            middle[1],
            title,
            ink,
            rank));
    return "<g class=\"edge "
        + claim.verdict().label()
        + "\" data-rank=\""
        + rank
        + "\" stroke=\""
        + ink
        + (missing ? "\" stroke-dasharray=\"7 4\">" : "\">")
        + title
        + group.group(1)
        + "</g>";
  }

  private static String title(String text) {
    return "<title>" + Text.markup(text) + "</title>";
  }

  /** The middle of the line's longest straight piece. */
  private static double[] middle(String shapes) {
    String path = LINE.matcher(shapes).results().findFirst().orElseThrow().group(1);
    List<double[]> points =
        POINT
            .matcher(path)
            .results()
            .map(p -> new double[] {Double.parseDouble(p.group(1)), Double.parseDouble(p.group(2))})
            .toList();
    double[] middle = points.get(0);
    double longest = 0;
    for (int i = 1; i < points.size(); i++) {
      double[] a = points.get(i - 1);
      double[] b = points.get(i);
      double length = Math.hypot(b[0] - a[0], b[1] - a[1]);
      if (length > longest) {
        longest = length;
        middle = new double[] {(a[0] + b[0]) / 2, (a[1] + b[1]) / 2};
      }
    }
    return middle;
  }
}
