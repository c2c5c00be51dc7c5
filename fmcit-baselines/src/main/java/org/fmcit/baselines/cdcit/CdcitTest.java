package org.fmcit.baselines.cdcit;

import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.Settings;
import org.fmcit.baselines.internal.resampling.Classifier;

/**
 * CDCIT of Yang, Li, Zhang, Sun, Shu, Chen and Zhang (AAAI 2025). A diffusion model of Y given Z is
 * trained on half of the rows. On the other half the statistic is compared with its values on
 * copies of Y drawn from the model.
 *
 * <p>The defaults depart from the authors' code in two settings, so that raw data get a valid
 * answer: {@code scaling=none} and {@code p-value=reference} undo that. {@code sampler=strided}
 * draws the copies in {@code steps} deterministic steps instead of 1000. Without conditions Y is
 * permuted and no model is trained.
 */
public final class CdcitTest implements CiTest {
  private final Settings settings;
  private final Options options;

  private CdcitTest(Settings settings) {
    this.settings = settings;
    this.options = Options.of(settings);
  }

  /**
   * The published network, training and sampler.
   *
   * <ul>
   *   <li>{@code repeats}: 100 copies, from 1 to 1,000,000
   *   <li>{@code sampler}: full; or strided
   *   <li>{@code steps}: 50 for the strided sampler, from 1 to 1000
   *   <li>{@code statistic}: cmi; or rdc or correlation
   *   <li>{@code p-value}: valid; or reference
   *   <li>{@code scaling}: normal-scores; or standard or none
   *   <li>{@code epochs}: 1500, at least 1
   *   <li>{@code batch}: 2048 rows, at least 1
   *   <li>{@code learning-rate}: 0.001, from 10⁻⁸ to 1
   *   <li>{@code width}: 128 units in each hidden layer, from 2 to 4096
   *   <li>{@code booster}: java; or xgboost, the native library
   *   <li>{@code trees}: 100, from 1 to 100,000
   *   <li>{@code tree-depth}: 5, from 2 to 30
   *   <li>{@code tree-rate}: 0.01, from 10⁻⁶ to 1
   * </ul>
   */
  public static CdcitTest withDefaults() {
    return new CdcitTest(
        Classifier.addDefaults(
            Settings.none()
                .and("repeats", 100)
                .and("sampler", Options.Path.FULL)
                .and("steps", 50)
                .and("statistic", Options.Statistic.CMI)
                .and("p-value", Options.PValue.VALID)
                .and("scaling", Scaling.NORMAL_SCORES)
                .and("epochs", 1500)
                .and("batch", 2048)
                .and("learning-rate", 0.001)
                .and("width", 128)));
  }

  @Override
  public String name() {
    return "cdcit";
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
  public CdcitTest with(Settings changes) {
    return new CdcitTest(settings.overriddenBy(changes, name()));
  }

  /** The statistic needs 20 rows, and with conditions it gets only half of them. */
  @Override
  public int minimumRows(int conditions) {
    return conditions == 0 ? 20 : 40;
  }

  @Override
  public double smallestPValue(int conditions) {
    return options.pValue() == Options.PValue.VALID ? 1.0 / (options.repeats() + 1) : 0;
  }

  /**
   * {@inheritDoc}
   *
   * <p>A query throws an {@link org.fmcit.InputException} if unscaled values exceed a million, or
   * if the model diverges with another scaling or a higher learning rate than the default.
   */
  @Override
  public FittedTest fitComplete(DataSet data, Context context) {
    return new FittedCdcit(options, data, context);
  }
}
