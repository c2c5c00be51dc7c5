package org.fmcit.search.internal.skeleton;

import java.util.List;
import org.fmcit.search.internal.stage.Choices;
import org.fmcit.search.internal.stage.SearchStage;
import org.fmcit.search.internal.stage.SearchState;
import org.fmcit.search.internal.stage.Setting;
import org.fmcit.search.internal.stage.SharedSettings;

/** GPC's first pass: PC-stable with the screening test. */
public final class ScreenStage implements SearchStage {
  /** Without conditions all pairs are tested. This many of a node's may pass by chance. */
  private static final double CHANCE_NEIGHBOURS = 0.3;

  private static final double LOOSEST_MARGINAL_ALPHA = 0.01;
  private static final int SURE_DEPTH = 1;

  private static final Setting<Double> MARGINAL_ALPHA =
      Setting.fraction("screen-marginal-alpha", Setting.AUTO).withAuto(ScreenStage::marginalAlpha);

  static final Setting<Integer> DEPTH =
      Setting.limit("screen-depth", Setting.AUTO)
          .withAuto(choices -> choices.text(SharedSettings.DEPTH));

  /** A screen level that the user chose holds for every size of set. */
  private static Object marginalAlpha(Choices choices) {
    double level =
        Math.min(LOOSEST_MARGINAL_ALPHA, CHANCE_NEIGHBOURS / choices.situation().columns());
    return choices.isAuto(SharedSettings.SCREEN_ALPHA)
        ? Choices.rounded(choices.forRows(level))
        : choices.text(SharedSettings.SCREEN_ALPHA);
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(SharedSettings.SCREEN_ALPHA, MARGINAL_ALPHA, DEPTH);
  }

  @Override
  public boolean needsScreen() {
    return true;
  }

  @Override
  public int bytesPerPair(Choices choices) {
    return PcStable.BYTES_A_PAIR;
  }

  @Override
  public void run(SearchState state) {
    PcStable.run(state, state.screen().orElseThrow(), state.get(MARGINAL_ALPHA), DEPTH, SURE_DEPTH);
    state.findings().setProposedEdges(state.skeleton().edgeCount());
  }
}
