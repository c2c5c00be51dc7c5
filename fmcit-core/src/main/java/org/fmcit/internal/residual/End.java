package org.fmcit.internal.residual;

import java.util.List;
import org.fmcit.internal.Ranks;
import org.fmcit.internal.residual.model.Base;
import org.fmcit.internal.residual.model.Chances;
import org.fmcit.internal.residual.model.Sweep;

/** What a model on the conditions says about X, or about Y. */
public sealed interface End {
  /**
   * Takes the residuals of a regression for the noise.
   *
   * @param quantiles the normal score of each rank
   */
  static End of(Base base, float[] quantiles) {
    return base.exact()
        ? new Determined()
        : Noise.of(base.residuals(), base.means(), base, quantiles);
  }

  /** A column of few values, with the chances of each. */
  record Discrete(Chances chances) implements End {}

  /** A column that is a function of the conditions. */
  record Determined() implements End {}

  /**
   * What the conditions leave of a column of many values.
   *
   * @param ranks of the noise, spread over (-1, 1)
   * @param scores its normal scores
   * @param medians the ranks of the conditional median, likewise spread
   * @param slopes the slopes within levels that the model needed
   */
  record Noise(float[] ranks, float[] scores, float[] medians, List<Sweep> slopes) implements End {
    /** The bytes that a noise holds for each row. */
    public static final int BYTES_PER_ROW = 3 * Float.BYTES;

    /** Further out, a score says more about the fit's errors in the tails than about the noise. */
    private static final float LARGEST_SCORE = 2.3f;

    /**
     * From each row's noise and conditional median.
     *
     * @param quantiles the normal score of each rank
     */
    public static Noise of(float[] noise, float[] medians, Base base, float[] quantiles) {
      float[] ranks = spread(noise);
      float[] scores = new float[ranks.length];
      for (int row = 0; row < ranks.length; row++) {
        int place = (int) ((ranks[row] + 1.0) / 2 * ranks.length);
        float score = quantiles[Math.min(ranks.length - 1, place)];
        scores[row] = Math.max(-LARGEST_SCORE, Math.min(LARGEST_SCORE, score));
      }
      return new Noise(ranks, scores, spread(medians), base.slopes());
    }

    private static float[] spread(float[] values) {
      int[] ranks = Ranks.doubled(values);
      float[] spread = new float[values.length];
      float scale = 1f / values.length;
      for (int row = 0; row < spread.length; row++) {
        spread[row] = ranks[row] * scale - 1;
      }
      return spread;
    }
  }
}
