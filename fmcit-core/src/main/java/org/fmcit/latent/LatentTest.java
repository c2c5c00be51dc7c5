package org.fmcit.latent;

import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.Settings;

/**
 * The test {@code fmcit-latent}, this project's default.
 *
 * <p>A conditional flow, trained by flow matching (Lipman et al. 2023), maps normal noise to X
 * given the conditions. Run backwards, it turns each observed value into its noise. The test does
 * this for X and for Y and asks whether the two noises are independent. Nothing is sampled, and the
 * bias is about the product of the two flows' errors. The null law is asymptotic, not exact.
 *
 * <p>A column of few values has the chances of its classes in place of a flow, and categorical
 * conditions are held fixed cell by cell. A query is undecided if its conditions determine X or Y.
 *
 * <p>The settings are {@code network} and {@code projection} (switches for ablations), {@code
 * solver-steps}, {@code width} and {@code training-steps}.
 */
public final class LatentTest implements CiTest {
  private final Settings settings;
  private final LatentSettings parsed;

  private LatentTest(Settings settings) {
    this.settings = settings;
    this.parsed = LatentSettings.parse(settings);
  }

  public static LatentTest withDefaults() {
    return new LatentTest(LatentSettings.DEFAULTS);
  }

  @Override
  public String name() {
    return "fmcit-latent";
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public LatentTest with(Settings changes) {
    return new LatentTest(settings.overriddenBy(changes, name()));
  }

  @Override
  public boolean acceptsCategories() {
    return true;
  }

  @Override
  public int minimumRows(int conditions) {
    return 20 + 2 * conditions;
  }

  @Override
  public int revision() {
    return 2;
  }

  @Override
  public Cost cost() {
    return Cost.COSTLY;
  }

  @Override
  public FittedTest fitComplete(DataSet data, Context context) {
    return new FittedLatent(data, parsed, context);
  }
}
