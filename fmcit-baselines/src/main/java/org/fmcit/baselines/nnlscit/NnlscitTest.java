package org.fmcit.baselines.nnlscit;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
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
import org.fmcit.baselines.internal.resampling.Classifier;
import org.fmcit.baselines.internal.resampling.ClassifierCmi;
import org.fmcit.baselines.internal.resampling.Neighbours;
import org.fmcit.baselines.internal.resampling.Resampling;
import org.fmcit.baselines.internal.resampling.StoppingTest;
import org.fmcit.internal.Ranks;

/**
 * NNLSCIT of Li, Zhang, Zhu, Wang, Shu, Chen, Sun and Yang (NeurIPS 2023). The statistic is a
 * classifier's estimate of conditional mutual information. Its null law comes from giving each row
 * the X of one of its nearest neighbours in Z.
 *
 * <p>Unlike the authors' code, it shuffles the rows first, permutes X if there are no conditions
 * and, unless {@code standardise} is false, measures distances on standardised conditions.
 */
public final class NnlscitTest implements CiTest {
  private static final double ROW_SHARE = 0.8;
  private static final double COLUMN_SHARE = 0.9;

  private final Settings settings;
  private final int repeats;
  private final int neighbours;
  private final boolean standardise;
  private final Classifier conditional;
  private final Classifier unconditional;

  private NnlscitTest(Settings settings) {
    this.settings = settings;
    repeats = settings.integer("repeats", 1, 1_000_000);
    neighbours = settings.integer("neighbours", 2, 10_000);
    standardise = settings.flag("standardise");
    conditional = Classifier.of(settings, ROW_SHARE, COLUMN_SHARE);
    // A share of two columns is one, and a tree on one column cannot see a dependence.
    unconditional = Classifier.of(settings, ROW_SHARE, 1);
  }

  /**
   * The published settings.
   *
   * <ul>
   *   <li>{@code repeats}: 200 copies, from 1 to 1,000,000
   *   <li>{@code neighbours}: 7, from 2 to 10,000
   *   <li>{@code standardise}: true; or false
   *   <li>{@code booster}: java; or xgboost, the native library
   *   <li>{@code trees}: 100, from 1 to 100,000
   *   <li>{@code tree-depth}: 5, from 2 to 30
   *   <li>{@code tree-rate}: 0.01, from 10⁻⁶ to 1
   * </ul>
   */
  public static NnlscitTest withDefaults() {
    return new NnlscitTest(
        Classifier.addDefaults(
            Settings.none().and("repeats", 200).and("neighbours", 7).and("standardise", true)));
  }

  @Override
  public String name() {
    return "nnlscit";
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
  public NnlscitTest with(Settings changes) {
    return new NnlscitTest(settings.overriddenBy(changes, name()));
  }

  @Override
  public int minimumRows(int conditions) {
    return Math.max(20, neighbours + 1);
  }

  @Override
  public double smallestPValue(int conditions) {
    return 1.0 / (repeats + 1);
  }

  @Override
  public FittedTest fitComplete(DataSet data, Context context) {
    return (StoppingTest) (query, alpha) -> decide(data, query, alpha, context);
  }

  private TestResult decide(DataSet data, Query query, double alpha, Context context) {
    Seed seed = context.seed().derive(name()).derive(data, query);
    int rows = data.rowCount();
    int[] order = Ranks.permutation(rows, seed.derive("rows"));
    UnaryOperator<double[]> scale = standardise ? Standardised::of : UnaryOperator.identity();
    double[] x = Columns.select(data.column(query.x()).values(), order);
    double[] y = Columns.select(data.column(query.y()).values(), order);
    double[][] z =
        Columns.conditions(data, query.given(), c -> Columns.select(scale.apply(c), order));
    Classifier classifier = z.length == 0 ? unconditional : conditional;
    ClassifierCmi cmi = new ClassifierCmi(y, z, classifier, seed.derive("trees"), context);
    double[] observed = Arrays.copyOfRange(x, ClassifierCmi.donors(rows), rows);
    Resampling copies =
        z.length == 0
            ? Resampling.permuting(observed, repeats, seed.derive("copies"))
            : localCopies(x, z, seed.derive("copies"), context);
    return copies.count(cmi::estimate, cmi.estimate(observed), alpha, context).result(rows);
  }

  private Resampling localCopies(double[] x, double[][] z, Seed seed, Context context) {
    int donors = ClassifierCmi.donors(x.length);
    Neighbours search = new Neighbours(z);
    int[][] nearest = new int[x.length - donors][];
    context.forEach(
        nearest.length, i -> nearest[i] = search.nearest(donors + i, x.length, neighbours));
    return new Resampling(
        repeat -> {
          UniformRandomProvider random = seed.derive(repeat).random();
          double[] copy = new double[nearest.length];
          Arrays.setAll(copy, i -> x[nearest[i][random.nextInt(neighbours)]]);
          return copy;
        },
        repeats,
        1);
  }
}
