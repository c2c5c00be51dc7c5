package org.fmcit.search;

import java.util.Arrays;
import java.util.List;
import org.fmcit.Settings;

/** The settings of a search, parsed and free of {@code auto}. No limit is {@link #UNLIMITED}. */
record Options(
    Search search,
    double alpha,
    double screenAlpha,
    double screenMarginalAlpha,
    int depth,
    int screenDepth,
    Guidance guidance,
    int poolSize,
    int budget,
    List<Double> stabAlphas,
    double stabLow,
    double stabHigh,
    boolean skeletonOnly,
    ColliderRule colliderRule,
    int colliderBudget,
    Start fciStart,
    int dSepDepth,
    int dSepBudget,
    boolean selectionBias,
    int bootstrap,
    double bootstrapShare) {
  static final int UNLIMITED = Integer.MAX_VALUE;
  static final String AUTO = "auto";

  static final Settings DEFAULTS =
      Settings.none()
          .and("search", Search.GPC)
          .and("alpha", AUTO)
          .and("screen-alpha", AUTO)
          .and("screen-marginal-alpha", AUTO)
          .and("depth", AUTO)
          .and("screen-depth", AUTO)
          .and("guidance", Guidance.RANKED)
          .and("pool-size", 10)
          .and("budget", 6)
          .and("stab-alphas", "0.08,0.1,0.12")
          .and("stab-low", 0.35)
          .and("stab-high", 0.65)
          .and("skeleton-only", false)
          .and("collider-rule", AUTO)
          .and("collider-budget", AUTO)
          .and("fci-start", AUTO)
          .and("d-sep-depth", AUTO)
          .and("d-sep-budget", AUTO)
          .and("selection-bias", false)
          .and("bootstrap", 0)
          .and("bootstrap-share", 0.8);

  enum Search {
    GPC,
    PC,
    FCI
  }

  enum Start {
    PC,
    GPC
  }

  enum Guidance {
    RANKED,
    STAB,
    TRI,
    NONE
  }

  static Options parse(Settings settings) {
    return new Options(
        settings.choice("search", Search.class),
        settings.fraction("alpha"),
        settings.fraction("screen-alpha"),
        settings.fraction("screen-marginal-alpha"),
        limit(settings, "depth"),
        limit(settings, "screen-depth"),
        settings.choice("guidance", Guidance.class),
        settings.integer("pool-size", 1, 10_000),
        settings.integer("budget", 1, 100_000),
        fractions(settings, "stab-alphas"),
        settings.number("stab-low", 0, 1),
        settings.number("stab-high", 0, 1),
        settings.flag("skeleton-only"),
        settings.choice("collider-rule", ColliderRule.class),
        limit(settings, "collider-budget"),
        settings.choice("fci-start", Start.class),
        limit(settings, "d-sep-depth"),
        limit(settings, "d-sep-budget"),
        settings.flag("selection-bias"),
        settings.integer("bootstrap", 0, 1_000_000),
        settings.fraction("bootstrap-share"));
  }

  private static int limit(Settings settings, String name) {
    int value = settings.integer(name, -1, Integer.MAX_VALUE);
    return value < 0 ? UNLIMITED : value;
  }

  /** A list with commas, in brackets or not. */
  private static List<Double> fractions(Settings settings, String name) {
    return Arrays.stream(settings.text(name).replaceAll("^\\[|]$", "").split(",", -1))
        .map(item -> Settings.none().and(name, item).fraction(name))
        .toList();
  }

  boolean isScreened() {
    return search == Search.GPC || (search == Search.FCI && fciStart == Start.GPC);
  }

  /** Whether orientation reads the union of an edge's separating sets. */
  boolean needsAllSets() {
    return colliderRule == ColliderRule.SEPSET && (!skeletonOnly || search == Search.FCI);
  }

  /** GPC's last level: a pool has no larger subsets. */
  int refinementDepth() {
    return Math.min(depth, poolSize);
  }
}
