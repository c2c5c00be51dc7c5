package org.fmcit.internal.residual.model;

import java.util.List;
import org.fmcit.internal.linalg.Algebra;
import org.fmcit.internal.residual.coding.ConditionSet;
import org.fmcit.internal.residual.coding.Target;

/**
 * The regression of a column of many values on a set, on the scale that suits it. A flow models the
 * standardised residual, so its network only has to learn what is left: changes of shape, and the
 * harder interactions. A small network would not resolve a mean that varies fast.
 *
 * @param means the fit of each row
 * @param residuals the standardised residual of each row
 * @param spreads each row's deviation, on the scale of the means
 * @param index the fit on a scale without outliers, for a network to read
 * @param slopes the slopes within levels that the fit needed
 * @param exact whether the set leaves nothing of the column but rounding
 */
public record Base(
    float[] means,
    float[] residuals,
    float[] spreads,
    float[] index,
    List<Sweep> slopes,
    boolean exact) {
  /** The bytes that a base holds for each row. */
  public static final int BYTES_PER_ROW = 4 * Float.BYTES;

  /**
   * Fits the column.
   *
   * @param quantiles the normal score of each rank
   */
  public static Base fit(Target target, ConditionSet set, float[] quantiles, Algebra algebra) {
    return new BaseFitting(target, set, true, algebra).run(quantiles);
  }
}
