package org.fmcit.search.internal.skeleton;

import java.util.List;
import org.fmcit.search.internal.stage.Choices;
import org.fmcit.search.internal.stage.SearchStage;
import org.fmcit.search.internal.stage.SearchState;
import org.fmcit.search.internal.stage.Setting;
import org.fmcit.search.internal.stage.SharedSettings;

/** PC-stable with the main test. */
public final class PcStage implements SearchStage {
  /** Past this many columns the level falls, so that a node's chance edges do not grow. */
  private static final double WIDE = 200;

  private static final Setting<Double> ALPHA =
      SharedSettings.ALPHA.withAuto(
          choices -> choices.mainLevel(0.01 * Math.min(1, WIDE / choices.situation().columns())));

  private static final Setting<Integer> DEPTH =
      SharedSettings.DEPTH.withAuto(choices -> Setting.NO_LIMIT);

  private static final int SURE_DEPTH = 2;

  @Override
  public List<Setting<?>> settings() {
    return List.of(ALPHA, DEPTH);
  }

  @Override
  public int bytesPerPair(Choices choices) {
    return PcStable.BYTES_A_PAIR;
  }

  @Override
  public void run(SearchState state) {
    PcStable.run(state, state.main(), state.main().alpha(), DEPTH, SURE_DEPTH);
  }
}
