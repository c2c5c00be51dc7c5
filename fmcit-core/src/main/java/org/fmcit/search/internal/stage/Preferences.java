package org.fmcit.search.internal.stage;

import java.util.List;

/**
 * The directions that a score prefers for the undirected edges, the strongest first.
 *
 * @param leanMargin a smaller margin is too weak to count as a lean
 */
public record Preferences(List<Preference> ranked, double leanMargin) {
  public static final Preferences NONE = new Preferences(List.of(), 0);

  /** An arrow, with the log-likelihood by which it beats its reverse. */
  public record Preference(int from, int to, double margin) {}
}
