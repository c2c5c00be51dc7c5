package org.fmcit.search.internal.orient;

import java.util.List;
import org.fmcit.Settings;
import org.fmcit.internal.message.Remedy;
import org.fmcit.search.internal.stage.OrientingStage;
import org.fmcit.search.internal.stage.SearchState;
import org.fmcit.search.internal.stage.Setting;
import org.fmcit.search.internal.stage.SharedSettings;
import org.fmcit.search.internal.stage.Triples;

/** Runs {@link ColliderSearch}, and leaves the judged {@link Triples}. */
public final class ColliderStage implements OrientingStage {
  static final Setting<Integer> BUDGET =
      Setting.limit("collider-budget", Setting.AUTO)
          .withAuto(choices -> choices.situation().screened() ? 0 : 256);

  @Override
  public List<Setting<?>> settings() {
    return List.of(SharedSettings.COLLIDER_RULE, BUDGET);
  }

  @Override
  public int changes(Settings settings) {
    // Since the first release, the removing set stands in wherever the queries missed it.
    return settings.text(SharedSettings.COLLIDER_RULE.name()).equals("sepset") ? 0 : 1;
  }

  @Override
  public void run(SearchState state) {
    ColliderSearch colliders = new ColliderSearch(state);
    state.put(colliders.run(state.main(), state.screen().orElse(null)));
    state.findings().setColliderBound(colliders.bound());
    if (state.inputs().screen().isEmpty() && colliders.cutShort() > 0) {
      state
          .findings()
          .warn(
              "For "
                  + colliders.cutShort()
                  + " pairs, colliders were judged on the "
                  + state.get(BUDGET)
                  + " smallest sets only. Raise collider-budget to use more, or lift the limit with "
                  + Remedy.SEARCH_SETTING.of(BUDGET.name(), Setting.NO_LIMIT)
                  + ".");
    }
  }
}
