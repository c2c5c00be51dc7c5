package org.fmcit.io.graph;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads dagitty's older model text: a line for each node with its status and place, an empty line,
 * and then a line for each cause with its effects. Its names are percent-encoded.
 */
final class DagittyLists {
  private static final Pattern NODE = Pattern.compile("\\S++\\s++[1EOAU]{1,2}(?:\\s++@\\S++)?");

  private DagittyLists() {}

  static boolean matches(String text) {
    List<String> nodes =
        text.strip().lines().map(String::strip).takeWhile(line -> !line.isEmpty()).toList();
    // Without a place or a 1, these lines could be edges into columns named E, O, A and U.
    return nodes.stream().allMatch(NODE.asMatchPredicate())
        && nodes.stream().anyMatch(line -> line.contains(" @") || line.endsWith(" 1"))
        && text.strip().lines().count() > nodes.size();
  }

  static Sketch read(String source, String text) {
    Sketch sketch = new Sketch(source, "dagitty");
    List<String> lines = text.lines().map(String::strip).toList();
    boolean inEdges = false;
    for (int i = 0; i < lines.size(); i++) {
      String[] words = lines.get(i).split("\\s+", -1);
      if (lines.get(i).isEmpty()) {
        inEdges = !sketch.nodes.isEmpty();
      } else if (inEdges) {
        for (int effect = 1; effect < words.length; effect++) {
          if (!words[effect].startsWith("@")) {
            sketch.link(words[0], Sketch.Ends.ARROW, words[effect], i + 1);
          }
        }
      } else {
        sketch.node(words[0], i + 1);
        if (words[1].contains("U")) {
          sketch.roles.put(words[0], Sketch.Role.LATENT);
        }
      }
    }
    return sketch;
  }
}
