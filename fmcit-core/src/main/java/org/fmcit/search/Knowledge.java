package org.fmcit.search;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.fmcit.InputException;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.internal.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * What is known before the search, by column name: tiers, forbidden arrows and required arrows. It
 * is immutable and free of contradictions. A column without a tier is free of the tier rules.
 */
public final class Knowledge implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final Knowledge NONE = builder().build();
  private static final int MOST_NAMED = 10;

  private final Map<String, Integer> tierOf;
  private final SortedMap<Integer, List<String>> tiers = new TreeMap<>();
  private final SortedSet<Integer> forbiddenWithin;
  private final SortedSet<Integer> causingOnlyNext;
  private final Set<Edge> forbidden;
  private final Set<Edge> required;

  private Knowledge(Builder builder) {
    tierOf = new LinkedHashMap<>(builder.tierOf);
    tierOf.forEach((name, tier) -> tiers.computeIfAbsent(tier, t -> new ArrayList<>()).add(name));
    tiers.replaceAll((tier, names) -> List.copyOf(names));
    forbiddenWithin = Collections.unmodifiableSortedSet(new TreeSet<>(builder.forbiddenWithin));
    causingOnlyNext = Collections.unmodifiableSortedSet(new TreeSet<>(builder.causingOnlyNext));
    forbidden = Collections.unmodifiableSet(new LinkedHashSet<>(builder.forbidden));
    required = Collections.unmodifiableSet(new LinkedHashSet<>(builder.required));
  }

  /** No rules, as a search has by default. */
  public static Knowledge none() {
    return NONE;
  }

  public static Builder builder() {
    return new Builder();
  }

  public boolean isEmpty() {
    return tierOf.isEmpty() && forbidden.isEmpty() && required.isEmpty();
  }

  /** The names in each tier, earliest tier first. */
  public SortedMap<Integer, List<String>> tiers() {
    return Collections.unmodifiableSortedMap(tiers);
  }

  /** The tiers with no edges inside them. */
  public SortedSet<Integer> tiersForbiddenWithin() {
    return forbiddenWithin;
  }

  /** The tiers that cannot cause anything beyond the next tier. */
  public SortedSet<Integer> tiersCausingOnlyNext() {
    return causingOnlyNext;
  }

  /** The arrows forbidden one by one, without those that the tiers forbid. */
  public Set<Edge> forbidden() {
    return forbidden;
  }

  public Set<Edge> required() {
    return required;
  }

  /** Whether any rule forbids {@code from --> to}. */
  public boolean isForbidden(String from, String to) {
    return tiersForbid(from, to) || forbidden.contains(Edge.directed(from, to));
  }

  public boolean isRequired(String from, String to) {
    return required.contains(Edge.directed(from, to));
  }

  /** Every name that a rule mentions. */
  public Set<String> names() {
    Set<String> names = new LinkedHashSet<>(tierOf.keySet());
    for (Set<Edge> arrows : List.of(forbidden, required)) {
      arrows.forEach(arrow -> Collections.addAll(names, arrow.from(), arrow.to()));
    }
    return names;
  }

  /**
   * Checks the rules against a table.
   *
   * @throws InputException if a rule names a column that is not among these; it suggests the
   *     nearest
   */
  public void checkNames(Collection<String> columns) {
    Set<String> unknown = names();
    unknown.removeAll(new HashSet<>(columns));
    if (unknown.isEmpty()) {
      return;
    }
    List<String> advice =
        unknown.stream()
            .limit(MOST_NAMED)
            .map(name -> "'" + name + "' (did you mean '" + Spelling.nearest(name, columns) + "'?)")
            .toList();
    throw new InputException(
        "The knowledge names columns that the data do not have: "
            + String.join(", ", advice)
            + (unknown.size() > MOST_NAMED ? " and " + (unknown.size() - MOST_NAMED) + " more" : "")
            + ". Correct or remove them.");
  }

  private boolean tiersForbid(String from, String to) {
    Integer cause = tierOf.get(from);
    Integer effect = tierOf.get(to);
    if (cause == null || effect == null) {
      return false;
    }
    if (cause >= effect) {
      return cause > effect || forbiddenWithin.contains(cause);
    }
    return causingOnlyNext.contains(cause) && effect - 1 > cause;
  }

  private void refuseContradictions() {
    for (Edge arrow : required) {
      if (isForbidden(arrow.from(), arrow.to())) {
        String rule = forbidden.contains(arrow) ? "also forbids it" : "its tiers forbid it";
        throw contradiction(arrow + ", but " + rule);
      }
      if (isRequired(arrow.to(), arrow.from())) {
        throw contradiction("the cycle " + arrow + " --> " + arrow.from());
      }
    }
    Graph.Builder arrows = Graph.builder(List.copyOf(names()));
    required.forEach(arrows::add);
    List<String> cycle = arrows.build().directedCycle();
    if (!cycle.isEmpty()) {
      throw contradiction("the cycle " + String.join(" --> ", cycle) + " --> " + cycle.get(0));
    }
  }

  private static InputException contradiction(String what) {
    return new InputException(
        "The knowledge contradicts itself: it requires " + what + ". Remove one of these rules.");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Knowledge that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  private List<Object> parts() {
    return List.of(tierOf, forbiddenWithin, causingOnlyNext, forbidden, required);
  }

  @Override
  public String toString() {
    return "tiers "
        + tiers
        + ", forbidden within "
        + forbiddenWithin
        + ", causing only the next "
        + causingOnlyNext
        + ", forbidden "
        + forbidden
        + ", required "
        + required;
  }

  /** Collects rules. {@link #build} refuses contradictions. */
  public static final class Builder {
    private final Map<String, Integer> tierOf = new LinkedHashMap<>();
    private final Set<Integer> forbiddenWithin = new HashSet<>();
    private final Set<Integer> causingOnlyNext = new HashSet<>();
    private final Set<Edge> forbidden = new LinkedHashSet<>();
    private final Set<Edge> required = new LinkedHashSet<>();

    private Builder() {}

    /**
     * Puts columns into a tier. No arrow may run from a higher tier to a lower one.
     *
     * @throws InputException if a column already has another tier
     */
    public Builder tier(int tier, String... names) {
      return tier(tier, List.of(names));
    }

    /**
     * Puts columns into a tier.
     *
     * @throws InputException if a column already has another tier
     */
    public Builder tier(int tier, Collection<String> names) {
      for (String name : names) {
        Integer known = tierOf.putIfAbsent(name, tier);
        if (known != null && known != tier) {
          throw new InputException(
              "The knowledge puts '"
                  + name
                  + "' in tier "
                  + known
                  + " and in tier "
                  + tier
                  + ". Keep one.");
        }
      }
      return this;
    }

    /** Forbids every edge between two columns of this tier. */
    public Builder forbidWithinTier(int tier) {
      forbiddenWithin.add(tier);
      return this;
    }

    /**
     * Forbids arrows from this tier to any beyond the next number. As in Tetrad, an empty tier
     * counts.
     */
    public Builder causeOnlyNextTier(int tier) {
      causingOnlyNext.add(tier);
      return this;
    }

    /** Forbids {@code from --> to}. The opposite arrow stays possible. */
    public Builder forbid(String from, String to) {
      if (!from.equals(to)) {
        forbidden.add(Edge.directed(from, to));
      }
      return this;
    }

    /** Forbids both arrows: the pair is never adjacent and costs no skeleton test. */
    public Builder forbidAdjacency(String a, String b) {
      return forbid(a, b).forbid(b, a);
    }

    /**
     * Requires {@code from --> to}: the edge is neither tested nor removed.
     *
     * @throws InputException if the two are the same
     */
    public Builder require(String from, String to) {
      if (from.equals(to)) {
        throw new InputException(
            "The knowledge requires '" + from + "' to cause itself. Remove that rule.");
      }
      required.add(Edge.directed(from, to));
      return this;
    }

    /**
     * The rules so far.
     *
     * @throws InputException if a required arrow is forbidden, or required arrows form a cycle
     */
    public Knowledge build() {
      Knowledge knowledge = new Knowledge(this);
      knowledge.refuseContradictions();
      return knowledge;
    }
  }
}
