package org.fmcit.baselines.rcit;

import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.Seed;
import org.fmcit.Settings;
import org.fmcit.TestResult;
import org.fmcit.baselines.internal.Columns;
import org.fmcit.baselines.internal.QueryColumns;
import org.fmcit.baselines.internal.WeightedChiSquared;
import org.fmcit.internal.WorkingMemory;
import org.fmcit.internal.linalg.Algebra;
import org.fmcit.internal.linalg.Matrix;

/**
 * The randomised conditional-independence test, RCIT, and the randomised conditional-correlation
 * test, RCoT, of Strobl, Zhang and Visweswaran (Journal of Causal Inference 2019). Both replace
 * KCIT's kernels by random Fourier features. RCIT joins the conditions to Y, the column further
 * right; RCoT does not.
 */
public final class RcitTest implements CiTest {
  private static final int UNCONDITIONAL_FEATURES = 5;

  private enum NullLaw {
    LPB4,
    HBE,
    GAMMA,
    CHI2,
    PERMUTATION
  }

  private final boolean extendsY;
  private final Settings settings;
  private final int features;
  private final int xyFeatures;
  private final NullLaw nullLaw;
  private final int repeats;

  private RcitTest(boolean extendsY, Settings settings) {
    this.extendsY = extendsY;
    this.settings = settings;
    features = settings.integer("features", 1, 10_000);
    xyFeatures = settings.integer("xy-features", 1, 50);
    nullLaw = settings.choice("null-law", NullLaw.class);
    repeats = settings.integer("repeats", 1, 10_000_000);
  }

  /**
   * RCIT with the LPB4 null law.
   *
   * <ul>
   *   <li>{@code features}: 100 for the conditions, from 1 to 10,000
   *   <li>{@code xy-features}: 5 for each of X and Y, from 1 to 50
   *   <li>{@code null-law}: lpb4; or hbe, gamma, chi2 or permutation
   *   <li>{@code repeats}: 1000 permutations, from 1 to 10,000,000
   * </ul>
   */
  public static RcitTest withDefaults() {
    return new RcitTest(
        true,
        Settings.none()
            .and("features", 100)
            .and("xy-features", 5)
            .and("null-law", NullLaw.LPB4)
            .and("repeats", 1000));
  }

  /** RCoT with the same defaults. */
  public static RcitTest rcot() {
    return new RcitTest(false, withDefaults().settings);
  }

  @Override
  public String name() {
    return extendsY ? "rcit" : "rcot";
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
  public RcitTest with(Settings changes) {
    return new RcitTest(extendsY, settings.overriddenBy(changes, name()));
  }

  /**
   * {@inheritDoc}
   *
   * @throws org.fmcit.InputException if one query's matrices would not fit in the heap
   */
  @Override
  public FittedTest fitComplete(DataSet data, Context context) {
    int rows = data.rowCount();
    double width = features + (xyFeatures + 4) * xyFeatures;
    WorkingMemory memory =
        WorkingMemory.require(
            1,
            width * (rows + 3 * width),
            "The test " + name() + " on " + rows + " rows",
            "Use fewer features, or the test basis");
    Algebra algebra = Algebra.of(context);
    return query -> {
      Seed seed = QueryColumns.seed(context.seed().derive(name()), data, query);
      return memory.spend(
          context,
          () -> answer(QueryColumns.of(data, query).standardised(), seed, algebra, context));
    };
  }

  private TestResult answer(QueryColumns columns, Seed seed, Algebra algebra, Context context) {
    boolean conditional = columns.z().length > 0;
    int count = conditional ? xyFeatures : UNCONDITIONAL_FEATURES;
    double[][] y = extendsY ? Columns.join(columns.y(), columns.z()) : new double[][] {columns.y()};
    FourierFeatures fourier = new FourierFeatures(algebra);
    Matrix ends = Matrix.zeros(2 * count, columns.rows());
    fourier.fill(ends.rowRange(0, count), new double[][] {columns.x()}, seed.derive("x"));
    fourier.fill(ends.rowRange(count, 2 * count), y, seed.derive("y"));
    Matrix given = Matrix.zeros(conditional ? features : 0, columns.rows());
    if (conditional) {
      fourier.fill(given, columns.z(), seed.derive("z"));
    }
    PartialCovariance covariance = new PartialCovariance(ends, given, algebra);
    double statistic = covariance.statistic();
    return switch (nullLaw) {
      case LPB4 -> covariance.result(GammaMixture.tail(statistic, covariance.nullWeights()));
      case HBE ->
          covariance.result(WeightedChiSquared.hbeTail(statistic, covariance.nullWeights()));
      case GAMMA ->
          covariance.result(WeightedChiSquared.gammaTail(statistic, covariance.nullWeights()));
      case CHI2 -> covariance.normalised();
      case PERMUTATION -> covariance.permuted(repeats, seed.derive("permutations"), context);
    };
  }
}
