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

  /** The published network, training and sampler, with 100 repeats. */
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

  @Override
  public FittedTest fitComplete(DataSet data, Context context) {
    return new FittedCdcit(options, data, context);
  }
}
