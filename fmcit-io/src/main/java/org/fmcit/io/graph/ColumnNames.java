package org.fmcit.io.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the columns that a word in one of Tetrad's files stands for. */
final class ColumnNames {
  private static final Pattern SPACE = Pattern.compile("\\p{javaWhitespace}");

  private final Set<String> names;
  private final Map<String, List<String>> byStandIn = new HashMap<>();

  ColumnNames(List<String> names) {
    this.names = new LinkedHashSet<>(names);
    for (String name : names) {
      if (SPACE.matcher(name).find()) {
        for (String filler : List.of(".", "_")) {
          String standIn = SPACE.matcher(name).replaceAll(filler);
          byStandIn.computeIfAbsent(standIn, key -> new ArrayList<>()).add(name);
        }
      }
    }
    GraphFormat.TETRAD.standIns(names).forEach((name, safe) -> byStandIn.put(safe, List.of(name)));
  }

  /** The column of this name or, failing that, the one that it stands in for. */
  Optional<String> find(String word) {
    if (names.contains(word)) {
      return Optional.of(word);
    }
    List<String> candidates = byStandIn.getOrDefault(word, List.of());
    return candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty();
  }

  /** The columns that match a pattern in which only {@code *} is special. */
  List<String> matching(String pattern) {
    String[] pieces = pattern.split("\\*", -1);
    return pieces.length == 1
        ? find(pattern).stream().toList()
        : names.stream().filter(name -> matches(name, pieces)).toList();
  }

  /** Not a regular expression, which could backtrack for hours on many stars. */
  private static boolean matches(String name, String[] pieces) {
    if (!name.startsWith(pieces[0])) {
      return false;
    }
    int position = pieces[0].length();
    for (int i = 1; i < pieces.length - 1; i++) {
      int found = name.indexOf(pieces[i], position);
      if (found < 0) {
        return false;
      }
      position = found + pieces[i].length();
    }
    return name.substring(position).endsWith(pieces[pieces.length - 1]);
  }
}
