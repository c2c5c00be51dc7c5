package org.fmcit.io.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fmcit.io.internal.Text;

/** A piece of HTML. Text gets into one only through escaping. */
record Html(String source) {
  static final Html EMPTY = new Html("");

  /** An element. The opening is trusted and may hold attributes; children are Html or text. */
  static Html tag(String opening, Object... children) {
    String name = opening.split(" ", 2)[0];
    return new Html("<" + opening + ">" + join(List.of(children)).source + "</" + name + ">");
  }

  static Html join(List<?> children) {
    return new Html(
        children.stream()
            .map(child -> child instanceof Html html ? html.source : Text.markup(child.toString()))
            .collect(Collectors.joining()));
  }

  static Html each(String opening, List<?> items) {
    return join(items.stream().map(item -> tag(opening, item)).toList());
  }

  /** A table with every row in sight. Its first row is the header. */
  static Html table(List<? extends List<?>> rows) {
    List<Html> body = rows.stream().skip(1).map(row -> each("td", row)).toList();
    Html header = tag("thead", tag("tr", each("th", rows.get(0))));
    return tag("div class=\"wide\"", tag("table", header, tag("tbody", each("tr", body))));
  }

  /** A list. Past the first items, the rest open on request. */
  static Html bullets(List<?> items, int inSight) {
    if (items.size() <= inSight + 1) {
      return items.isEmpty() ? EMPTY : tag("ul", each("li", items));
    }
    Html rest = tag("ul", each("li", items.subList(inSight, items.size())));
    String more = "Show " + Text.grouped(items.size() - inSight) + " more";
    return join(
        List.of(
            tag("ul", each("li", items.subList(0, inSight))),
            tag("details", tag("summary", more), rest)));
  }

  static Html facts(Map<String, ?> facts) {
    List<Html> entries =
        facts.entrySet().stream()
            .map(fact -> join(List.of(tag("dt", fact.getKey()), tag("dd", fact.getValue()))))
            .toList();
    return tag("dl", join(entries));
  }
}
