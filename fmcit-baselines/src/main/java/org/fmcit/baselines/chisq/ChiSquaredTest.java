package org.fmcit.baselines.chisq;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.TestResult;
import org.fmcit.internal.Lazy;
import org.fmcit.internal.Tails;
import org.fmcit.internal.message.Remedy;
import org.fmcit.internal.message.Words;

/**
 * Pearson's chi-squared test (1900) and the likelihood-ratio test G², summed over the strata of the
 * conditions (Spirtes, Glymour and Scheines 2000).
 *
 * <p>Each distinct value is a category, and the degrees of freedom count only the categories that
 * occur in a stratum. The listener gets a note when a column has too many values for that.
 */
public final class ChiSquaredTest implements CiTest {
  private static final int FEW_CATEGORIES = 10;

  private final boolean likelihoodRatio;

  private ChiSquaredTest(boolean likelihoodRatio) {
    this.likelihoodRatio = likelihoodRatio;
  }

  /** Pearson's test, which has no settings. */
  public static ChiSquaredTest withDefaults() {
    return new ChiSquaredTest(false);
  }

  /** The G² test, which has no settings. */
  public static ChiSquaredTest gSquared() {
    return new ChiSquaredTest(true);
  }

  @Override
  public String name() {
    return likelihoodRatio ? "gsq" : "chisq";
  }

  @Override
  public boolean acceptsCategories() {
    return true;
  }

  @Override
  public int minimumRows(int conditions) {
    return 4;
  }

  @Override
  public Cost cost() {
    return Cost.CHEAP;
  }

  @Override
  public FittedTest fitComplete(DataSet data, Context context) {
    int rows = data.rowCount();
    List<Lazy<Groups>> categories =
        data.columns().stream()
            .map(column -> new Lazy<>(() -> Groups.byValue(column.values())))
            .toList();
    Set<Integer> warnedOf = ConcurrentHashMap.newKeySet();
    return query -> {
      for (int column : query.columns()) {
        int count = categories.get(column).get().count();
        // Two such columns make a table with more cells than rows.
        if (count > Math.max(FEW_CATEGORIES, Math.sqrt(rows)) && warnedOf.add(column)) {
          context.listener().warning(tooManyValues(data.column(column).name()));
        }
      }
      Groups strata = Groups.single(rows);
      for (int column : query.given()) {
        strata = strata.crossedWith(categories.get(column).get());
      }
      StratifiedTable table =
          StratifiedTable.of(
              categories.get(query.x()).get(), categories.get(query.y()).get(), strata);
      double statistic = likelihoodRatio ? table.gSquared() : table.chiSquared();
      return TestResult.of(statistic, Tails.chiSquared((double) table.degrees(), statistic), rows);
    };
  }

  private String tooManyValues(String column) {
    return "Column "
        + Words.quote(column)
        + " has too many distinct values for its rows. The test "
        + name()
        + " takes each as a category, so its p-values for such columns mean little."
        + " Use "
        + Remedy.TEST.of("fmcit-latent")
        + " for measurements, or group the values first.";
  }
}
