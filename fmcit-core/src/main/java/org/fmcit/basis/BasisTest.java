package org.fmcit.basis;

import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;

/**
 * The test {@code basis}: partial correlations between polynomials of the ranks, in the manner of
 * Neyman's smooth tests (Kallenberg and Ledwina 1999). Six polynomials of each condition are
 * projected out of four of X and four of Y.
 *
 * <p>It sees dependence that is not monotone, and after the inner products are known a query's cost
 * does not depend on the rows. It is not valid where the conditions act through interactions or on
 * the spread: there it rejects too often. That suits a screen, whose false edges a judge removes.
 *
 * <p>Queries on rare events, on tables within cells and on columns of over 40 levels take a pass
 * over the rows. They are answered as by {@code fmcit-latent} without its networks.
 */
public final class BasisTest implements CiTest {
  private BasisTest() {}

  /** The test, which has no settings. */
  public static BasisTest withDefaults() {
    return new BasisTest();
  }

  @Override
  public String name() {
    return "basis";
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
    return Cost.CHEAP;
  }

  @Override
  public FittedTest fitComplete(DataSet data, Context context) {
    return new FittedBasis(data, context);
  }
}
