package org.fmcit.io.report;

import static java.util.Map.entry;

import java.util.LinkedHashMap;
import java.util.Map;
import org.fmcit.io.internal.Results;
import org.fmcit.search.DiscoveryResult;
import org.fmcit.search.Stage;

/** Plain words for the terms that the report cannot do without. */
final class Glossary {
  private static final Map<String, String> SETTINGS =
      Map.ofEntries(
          entry("search", "the method that found the graph"),
          entry("alpha", "an edge needs a p-value at or below this level"),
          entry("skeleton-only", "whether directions were left out"),
          entry("dag", "whether every edge had to get a direction"),
          entry("safeguards", "whether independences that gaps or copies can fake are set aside"),
          entry("bootstrap", "how often the search was repeated on a subsample of the rows"),
          entry("bootstrap-share", "the share of the rows in a subsample"),
          entry("penalty", "the score's charge for each coefficient; higher gives fewer edges"),
          entry("restarts", "random orders of the columns that the search started from"),
          entry("candidates", "most columns among which a column's parents are first sought"),
          entry("score-rows", "most rows that the score used"),
          entry("score-without", "parts of the score that were left out"),
          entry("confirm", "whether the main test checked the proposed edges"),
          entry("confirm-conditions", "most columns held fixed in that check"),
          entry("confirm-rows", "rows that the check looks at first"),
          entry("screen-alpha", "the level of the quick test"),
          entry("screen-marginal-alpha", "its level when nothing is held fixed"),
          entry("depth", "most columns held fixed in a test; -1 for no limit"),
          entry("screen-depth", "the same for the quick test"),
          entry("guidance", "how the columns to hold fixed were chosen"),
          entry("pool-size", "most columns among which they were chosen"),
          entry("budget", "most sets of each size tried on an edge"),
          entry("stab-alphas", "levels of the quick test, if the choice is by stab"),
          entry("stab-low", "under stab, the share of those levels from which an edge counts"),
          entry("stab-high", "under stab, the share from which it groups its ends"),
          entry("collider-rule", "how tests that disagree on a collider are weighed"),
          entry("collider-budget", "most runs of the main test on a possible collider"),
          entry("fci-start", "the search whose edges FCI began with"),
          entry("d-sep-depth", "most columns held fixed in FCI's second pass"),
          entry("d-sep-budget", "most sets of each size tried on an edge in that pass"),
          entry("selection-bias", "whether the rows may have been selected by their values"));

  private static final Map<String, String> COUNTS =
      Map.of(
          "screen", "By the quick test",
          "skeleton", "On edges",
          "skeleton-bound", "On edges, at most",
          "possible-d-sep", "In FCI's second pass",
          "colliders", "On directions",
          "colliders-bound", "On directions, at most",
          "undecided", "Undecided",
          "total", "In all");

  private Glossary() {}

  /** What a setting of the search means; empty if that is not known here. */
  static String setting(String name) {
    return SETTINGS.getOrDefault(name, "");
  }

  /** The title for one of {@link RunRecord#counts}. */
  static String count(String name) {
    return COUNTS.getOrDefault(name, name);
  }

  /** Why a test was run. */
  static String purpose(Stage stage) {
    return switch (stage) {
      case SCREEN -> "a quick check of the pair";
      case GUIDANCE -> "to choose what to hold fixed";
      case SKELETON -> "to decide on the edge";
      case POSSIBLE_D_SEP -> "a second pass, allowing for hidden causes";
      case COLLIDERS -> "to find directions";
    };
  }

  /** The meaning of each heading that the table of edges can have, but for the first. */
  static Map<String, String> headings(DiscoveryResult result) {
    Map<String, String> words = new LinkedHashMap<>();
    words.put(
        "Strength",
        "From 0 to 1. An arrow runs from a parent to a child. Of the variation that the child's other parents leave unexplained, this is the share that this parent explains. It is not the size of an effect under an intervention.");
    words.put(
        "Shape",
        "As the parent grows, the child is rising, falling or neither (it turns, another parent decides, categories have no order, or it is too weak to tell); or only its spread changes.");
    words.put("Child", Wording.CHILD);
    words.put(
        "Direction",
        "What it rests on. Collider: two columns without an edge both point at the child. Rule: the other arrows imply it. Knowledge: you gave it. Lean: only the shape of the noise, by this margin in log-likelihood. Arbitrary: nothing.");
    words.put("Doubt", Wording.doubts(result));
    words.put(
        "Gain",
        "The search gives each graph a score for its fit. This is what the edge adds to that, in log-likelihood.");
    boolean confirmed = Results.isScored(result);
    words.put(
        "p-value",
        (confirmed
                ? "Of the test that confirmed the edge."
                : "Of the test that came closest to removing the edge.")
            + " Small values speak for a dependence, but say nothing of its strength.");
    words.put("Rows", "The rows that this test used.");
    words.put("Test", "The name of this test.");
    result.stability().ifPresent(stability -> words.put("Stability", Wording.stability(stability)));
    words.put("Given", "The columns that this test held fixed.");
    return words;
  }
}
