package org.fmcit.io.graph;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fmcit.internal.message.Words;

/** Finds the column that a node stands for, through the disguises that formats put on names. */
final class NodeNames {
  private final ColumnNames columns;
  private final Map<String, String> standIns = new HashMap<>();
  private final Map<String, List<String>> byLetters;

  NodeNames(List<String> names) {
    columns = new ColumnNames(names);
    for (GraphFormat format : List.of(GraphFormat.DAGITTY, GraphFormat.DOT, GraphFormat.GRAPHML)) {
      format.standIns(names).forEach((name, safe) -> standIns.put(safe, name));
    }
    byLetters = names.stream().collect(Collectors.groupingBy(NodeNames::dotted));
  }

  Optional<String> find(String node) {
    return spellings(node)
        .flatMap(
            name -> columns.find(name).or(() -> Optional.ofNullable(standIns.get(name))).stream())
        .findFirst()
        .or(
            () ->
                Optional.ofNullable(byLetters.get(node))
                    .filter(all -> all.size() == 1)
                    .map(all -> all.get(0)));
  }

  /** As written; on one line; without percent-encoding; without a spreadsheet's apostrophe. */
  static Stream<String> spellings(String node) {
    return Stream.of(node, Words.name(node), Words.name(decoded(node)), node.replaceFirst("^'", ""))
        .distinct();
  }

  private static String decoded(String node) {
    try {
      return URLDecoder.decode(node.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      return node;
    }
  }

  /** The name that R's read.csv gives a column. */
  private static String dotted(String name) {
    return name.replaceAll("[^\\p{L}\\p{N}_]", ".");
  }
}
