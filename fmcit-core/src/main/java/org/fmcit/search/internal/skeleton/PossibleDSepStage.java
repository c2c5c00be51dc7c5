package org.fmcit.search.internal.skeleton;

import java.util.List;
import org.fmcit.Settings;
import org.fmcit.search.internal.stage.Choices;
import org.fmcit.search.internal.stage.SearchStage;
import org.fmcit.search.internal.stage.SearchState;
import org.fmcit.search.internal.stage.Setting;
import org.fmcit.search.internal.stage.SharedSettings;

/** Runs {@link PossibleDSep}, and warns where its limits left sets out. */
public final class PossibleDSepStage implements SearchStage {
  static final Setting<Integer> DEPTH =
      Setting.limit("d-sep-depth", Setting.AUTO).withAuto(PossibleDSepStage::depth);

  static final Setting<Integer> BUDGET =
      Setting.limit("d-sep-budget", Setting.AUTO)
          .withAuto(choices -> choices.situation().screened() ? 2 : 1000);

  private static int depth(Choices choices) {
    int given = choices.get(SharedSettings.DEPTH);
    if (!choices.isAuto(SharedSettings.DEPTH) && given != Setting.UNLIMITED) {
      return given;
    }
    return choices.situation().screened() ? 3 : 4;
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(DEPTH, BUDGET);
  }

  @Override
  public int changes(Settings settings) {
    // Since the first release, it tries the sets that GPC's budget left out.
    return 1;
  }

  @Override
  public void run(SearchState state) {
    if (new PossibleDSep(state).run(state.main(), state.screen().orElse(null))) {
      state
          .findings()
          .warn(
              "FCI did not try every set of Possible-D-Sep (d-sep-depth "
                  + state.choices().text(DEPTH)
                  + ", d-sep-budget "
                  + state.choices().text(BUDGET)
                  + "), so a few edges may be spurious. Raise these settings to try more; -1 lifts a limit.");
    }
  }
}
