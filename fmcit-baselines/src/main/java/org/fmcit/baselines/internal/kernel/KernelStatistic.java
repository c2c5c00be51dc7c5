package org.fmcit.baselines.internal.kernel;

import org.fmcit.Context;
import org.fmcit.baselines.internal.QueryColumns;
import org.fmcit.internal.linalg.Algebra;

/**
 * KCIT's statistic, with its null law: a weighted sum of χ² variables of one degree of freedom. The
 * kernel matrices are held as factors, which are thin for a kernel on few columns.
 */
public interface KernelStatistic {
  /** The most n × n matrices alive at once for the statistic and its moments. */
  int MATRICES = 4;

  /** The same when eigenvalues are needed too. */
  int MATRICES_WITH_EIGENVALUES = 7;

  /** The statistic of raw columns. */
  static KernelStatistic of(QueryColumns raw, Width width, Truncation truncation, Context context) {
    Algebra algebra = Algebra.of(context);
    return raw.z().length == 0
        ? new MarginalStatistic(raw, width, algebra)
        : new ConditionalStatistic(raw.standardised(), width, truncation, algebra, context);
  }

  double value();

  double nullMean();

  double nullVariance();

  /** The weights of the null law that are above a share of the largest. */
  double[] nullWeights(double share);
}
