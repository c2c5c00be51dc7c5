package org.fmcit.baselines.gcm;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.Query;
import org.fmcit.Seed;
import org.fmcit.Settings;
import org.fmcit.TestResult;
import org.fmcit.baselines.internal.Columns;
import org.fmcit.baselines.internal.Standardised;
import org.fmcit.baselines.internal.trees.Booster;
import org.fmcit.internal.BoundedCache;
import org.fmcit.internal.Tails;

/**
 * The generalised covariance measure of Shah and Peters (Annals of Statistics 2020). X and Y are
 * each regressed on Z with boosted trees; the statistic is the mean product of the residuals over
 * its standard error, and is referred to the normal law.
 *
 * <p>It sees only dependence whose conditional covariance does not average to zero.
 */
public final class GcmTest implements CiTest {
  /** Products that vary less than this, relative to their mean square, count as constant. */
  private static final double LEAST_VARIANCE = 1e-20;

  private final Settings settings;
  private final Regression regression;

  private record Target(int column, List<Integer> given) {}

  private GcmTest(Settings settings) {
    this.settings = settings;
    regression =
        new Regression(
            settings.choice("booster", Booster.class),
            settings.integer("folds", 2, 100),
            settings.integer("trees", 1, 100_000),
            settings.number("tree-rate", 1e-6, 1));
  }

  /**
   * The settings of the authors' R package. Cross-validation chooses the depth and number of trees.
   *
   * <ul>
   *   <li>{@code folds}: 10, from 2 to 100
   *   <li>{@code booster}: java; or xgboost, the native library
   *   <li>{@code trees}: at most 50, from 1 to 100,000
   *   <li>{@code tree-rate}: 0.3, from 10⁻⁶ to 1
   * </ul>
   */
  public static GcmTest withDefaults() {
    return new GcmTest(
        Settings.none()
            .and("folds", 10)
            .and("booster", Booster.JAVA)
            .and("trees", 50)
            .and("tree-rate", 0.3));
  }

  @Override
  public String name() {
    return "gcm";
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
  public GcmTest with(Settings changes) {
    return new GcmTest(settings.overriddenBy(changes, name()));
  }

  @Override
  public int minimumRows(int conditions) {
    return Math.max(20, regression.folds());
  }

  @Override
  public FittedTest fitComplete(DataSet data, Context context) {
    BoundedCache<Target, double[]> cache = new BoundedCache<>(8L * data.rowCount());
    return query -> {
      List<Integer> given = Arrays.stream(query.given()).boxed().toList();
      return compare(
          cache.get(new Target(query.x(), given), t -> residuals(data, t.column(), query, context)),
          cache.get(
              new Target(query.y(), given), t -> residuals(data, t.column(), query, context)));
    };
  }

  private double[] residuals(DataSet data, int column, Query query, Context context) {
    double[] target = Standardised.of(data.column(column).values());
    if (query.givenCount() == 0) {
      return target;
    }
    Seed seed = context.seed().derive(name()).derive(data, column).derive(data, query.given());
    double[][] inputs = Columns.conditions(data, query.given(), UnaryOperator.identity());
    return regression.residuals(target, inputs, seed, context);
  }

  private static TestResult compare(double[] first, double[] second) {
    int rows = first.length;
    double[] products = new double[rows];
    Arrays.setAll(products, row -> first[row] * second[row]);
    double mean = Arrays.stream(products).sum() / rows;
    double variance = Arrays.stream(products).map(r -> (r - mean) * (r - mean)).sum() / rows;
    // Equal products that are not zero, as of a balanced binary column and its copy, are
    // dependence.
    double spread = Math.sqrt(Math.max(variance, LEAST_VARIANCE * mean * mean));
    double statistic = spread > 0 ? Math.sqrt(rows) * mean / spread : 0;
    return TestResult.of(statistic, Tails.twoSidedNormal(statistic), rows);
  }
}
