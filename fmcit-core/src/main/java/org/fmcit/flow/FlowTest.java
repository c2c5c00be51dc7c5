package org.fmcit.flow;

import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.Settings;

/**
 * The test {@code fmcit} of Zhao, Yang, Li and Fukumizu, "Fast Flow Matching based Conditional
 * Independence Tests for Causal Discovery", as published.
 *
 * <p>One flow is fitted to all columns of the training rows. A query imputes X from the
 * conditioning set on the other rows, {@code repeats} times in {@code steps} Picard-RePaint steps,
 * and ranks the observed statistic among those of the copies. The imputation does not draw from the
 * conditional law, so the test rejects too often where the conditions matter much. {@link
 * org.fmcit.latent.LatentTest} does not have that fault.
 *
 * <p>The settings are {@code steps}, {@code repeats}, {@code statistic} (rdc or correlation),
 * {@code train-share}, {@code epochs}, {@code width}, {@code batch} and {@code rate}; {@code
 * marginal-repeats} and {@code marginal-statistic} apply to an empty set, unless they are "same".
 */
public final class FlowTest implements CiTest {
  private final Settings settings;
  private final FlowSettings parsed;

  private FlowTest(Settings settings) {
    this.settings = settings;
    this.parsed = FlowSettings.parse(settings);
  }

  /** The settings of the paper's Table 1. */
  public static FlowTest withDefaults() {
    return new FlowTest(FlowSettings.DEFAULTS);
  }

  @Override
  public String name() {
    return "fmcit";
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public FlowTest with(Settings changes) {
    return new FlowTest(settings.overriddenBy(changes, name()));
  }

  @Override
  public int minimumRows(int conditions) {
    return (int) Math.ceil(10 / Math.min(parsed.trainShare(), 1 - parsed.trainShare()));
  }

  @Override
  public double smallestPValue(int conditions) {
    return 1.0 / (1 + parsed.crt(conditions).repeats());
  }

  @Override
  public Cost cost() {
    return Cost.COSTLY;
  }

  @Override
  public FittedTest fitComplete(DataSet data, Context context) {
    return new FittedFlow(data, parsed, context);
  }
}
