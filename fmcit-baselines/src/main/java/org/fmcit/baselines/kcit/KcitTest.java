package org.fmcit.baselines.kcit;

import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.InputException;
import org.fmcit.Seed;
import org.fmcit.Settings;
import org.fmcit.TestResult;
import org.fmcit.baselines.internal.QueryColumns;
import org.fmcit.baselines.internal.WeightedChiSquared;
import org.fmcit.baselines.internal.kernel.KernelStatistic;
import org.fmcit.baselines.internal.kernel.Truncation;
import org.fmcit.baselines.internal.kernel.Width;
import org.fmcit.internal.WorkingMemory;
import org.fmcit.internal.linalg.Algebra;

/**
 * The kernel-based conditional-independence test of Zhang, Peters, Janzing and Schölkopf (UAI
 * 2011), with the conventions of causal-learn. Of the two columns, the one further left plays X.
 */
public final class KcitTest implements CiTest {

  private enum NullLaw {
    GAMMA,
    SIMULATED
  }

  private final Settings settings;
  private final NullLaw nullLaw;
  private final Truncation truncation;

  /** Zero stands for a width by rule. */
  private final double fixedWidth;

  /** Zero stands for the number that causal-learn uses. */
  private final int repeats;

  private KcitTest(Settings settings) {
    this.settings = settings;
    nullLaw = settings.choice("null-law", NullLaw.class);
    truncation = settings.choice("truncation", Truncation.class);
    fixedWidth = fixedWidth(settings);
    repeats =
        settings.text("repeats").equals("auto") ? 0 : settings.integer("repeats", 1, 10_000_000);
  }

  /**
   * Empirical widths and the gamma null law.
   *
   * <ul>
   *   <li>{@code width}: empirical; or median, or a number from 0.001 to 1000
   *   <li>{@code null-law}: gamma; or simulated
   *   <li>{@code repeats}: auto, which is 5000 draws of the simulated law with conditions and 1000
   *       without; or from 1 to 10,000,000
   *   <li>{@code truncation}: estimated; or exact, to drop small eigenvalues from the null law just
   *       as causal-learn does, which is much slower
   * </ul>
   */
  public static KcitTest withDefaults() {
    return new KcitTest(
        Settings.none()
            .and("width", "empirical")
            .and("null-law", NullLaw.GAMMA)
            .and("repeats", "auto")
            .and("truncation", Truncation.ESTIMATED));
  }

  @Override
  public String name() {
    return "kcit";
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
  public KcitTest with(Settings changes) {
    return new KcitTest(settings.overriddenBy(changes, name()));
  }

  /**
   * {@inheritDoc}
   *
   * @throws org.fmcit.InputException if one query's matrices would not fit in the heap
   */
  @Override
  public FittedTest fitComplete(DataSet data, Context context) {
    int rows = data.rowCount();
    WorkingMemory memory =
        WorkingMemory.require(
            truncation == Truncation.EXACT || nullLaw == NullLaw.SIMULATED
                ? KernelStatistic.MATRICES_WITH_EIGENVALUES
                : KernelStatistic.MATRICES,
            (double) rows * rows,
            "The test kcit on " + rows + " rows",
            "Use rcit, ekci or fmcit-latent, which grow linearly with the rows");
    return query -> {
      Seed seed = QueryColumns.seed(context.seed().derive(name()), data, query);
      return memory.spend(context, () -> answer(QueryColumns.of(data, query), seed, context));
    };
  }

  private TestResult answer(QueryColumns columns, Seed seed, Context context) {
    Width width = width(seed.derive("width"), context);
    KernelStatistic statistic = KernelStatistic.of(columns, width, truncation, context);
    double value = statistic.value();
    double p =
        switch (nullLaw) {
          case GAMMA ->
              WeightedChiSquared.gammaTail(value, statistic.nullMean(), statistic.nullVariance());
          case SIMULATED ->
              WeightedChiSquared.shareAbove(
                  value, simulate(statistic, columns.z().length > 0, seed));
        };
    return TestResult.of(value, p, columns.rows());
  }

  private double[] simulate(KernelStatistic statistic, boolean conditional, Seed seed) {
    double[] weights = statistic.nullWeights(conditional ? 1e-5 : 1e-6);
    return WeightedChiSquared.draw(
        weights, repeats > 0 ? repeats : conditional ? 5000 : 1000, seed);
  }

  private Width width(Seed seed, Context context) {
    return switch (settings.text("width")) {
      case "empirical" -> Width.empirical();
      case "median" -> Width.median(seed, Algebra.of(context));
      default -> Width.fixed(fixedWidth);
    };
  }

  private static double fixedWidth(Settings settings) {
    String width = settings.text("width");
    if (width.equals("empirical") || width.equals("median")) {
      return 0;
    }
    try {
      return settings.number("width", 1e-3, 1e3);
    } catch (InputException e) {
      throw new InputException(
          "The setting 'width' must be empirical, median or a number from 0.001 to 1000, not '"
              + width
              + "'.",
          e);
    }
  }
}
