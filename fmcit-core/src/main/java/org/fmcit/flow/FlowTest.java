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
 */
public final class FlowTest implements CiTest {
  private final Settings settings;
  private final FlowSettings parsed;

  private FlowTest(Settings settings) {
    this.settings = settings;
    this.parsed = FlowSettings.parse(settings);
  }

  /**
   * The settings of the paper's Table 1.
   *
   * <ul>
   *   <li>{@code steps}: 50 steps of imputation, from 1 to 10,000
   *   <li>{@code repeats}: 100 copies, from 1 to 1,000,000
   *   <li>{@code statistic}: rdc; or correlation
   *   <li>{@code marginal-repeats}, {@code marginal-statistic}: same; or what an empty set gets
   *       instead
   *   <li>{@code train-share}: 0.5 of the rows, above 0 and below 1
   *   <li>{@code epochs}: 200, at least 1
   *   <li>{@code width}: 256 units in each hidden layer, from 1 to 4096
   *   <li>{@code batch}: 1024 rows, at least 1
   *   <li>{@code rate}: a learning rate of 0.001, above 0 and below 1
   * </ul>
   */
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

  /**
   * A copy with some settings changed.
   *
   * @throws org.fmcit.InputException for a name or value that {@link #withDefaults} does not list
   */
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
