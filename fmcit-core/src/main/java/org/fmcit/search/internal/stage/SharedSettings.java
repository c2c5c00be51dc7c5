package org.fmcit.search.internal.stage;

import org.fmcit.search.ColliderRule;

/** The settings that several stages read. A stage gives {@code auto} its own meaning. */
public final class SharedSettings {
  /** The level of the main test. */
  public static final Setting<Double> ALPHA = Setting.fraction("alpha", Setting.AUTO);

  /** The level of the screen: loose, since an edge that it drops never returns. */
  public static final Setting<Double> SCREEN_ALPHA =
      Setting.fraction("screen-alpha", Setting.AUTO)
          .withAuto(choices -> Choices.rounded(choices.forRows(0.15)));

  /** The most conditions in a query to the main test. */
  public static final Setting<Integer> DEPTH = Setting.limit("depth", Setting.AUTO);

  public static final Setting<Boolean> SKELETON_ONLY = Setting.flag("skeleton-only", false);

  /** Whether to keep edges and arrows from resting on queries that show nothing. */
  public static final Setting<Boolean> SAFEGUARDS = Setting.flag("safeguards", true);

  /** Whether the result directs every edge. */
  public static final Setting<Boolean> DAG = Setting.flag("dag", false);

  public static final Setting<ColliderRule> COLLIDER_RULE =
      Setting.choice("collider-rule", Setting.AUTO, ColliderRule.class)
          .withAuto(choices -> ColliderRule.CONSERVATIVE);

  private SharedSettings() {}
}
