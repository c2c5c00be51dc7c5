package org.fmcit.baselines.fisherz;

import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;

/**
 * Fisher's z test of zero partial correlation (Fisher 1921; Spirtes, Glymour and Scheines 2000).
 *
 * <p>The statistic is √(n − d − 3) |atanh r| for d conditions. A condition that is a linear
 * function of the others is dropped, and p is 1 if the conditions determine X or Y.
 */
public final class FisherZTest implements CiTest {
  private FisherZTest() {}

  /** The test, which has no settings. */
  public static FisherZTest withDefaults() {
    return new FisherZTest();
  }

  @Override
  public String name() {
    return "fisherz";
  }

  @Override
  public int minimumRows(int conditions) {
    return conditions + 4;
  }

  @Override
  public Cost cost() {
    return Cost.CHEAP;
  }

  @Override
  public FittedTest fitComplete(DataSet data, Context context) {
    return new PartialCorrelation(Correlations.of(data, context), data.rowCount());
  }
}
