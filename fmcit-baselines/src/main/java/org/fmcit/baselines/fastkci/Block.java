package org.fmcit.baselines.fastkci;

import java.util.Arrays;
import org.fmcit.Context;
import org.fmcit.Seed;
import org.fmcit.baselines.internal.QueryColumns;
import org.fmcit.baselines.internal.WeightedChiSquared;
import org.fmcit.baselines.internal.kernel.ConditionalStatistic;
import org.fmcit.baselines.internal.kernel.GaussianKernel;
import org.fmcit.baselines.internal.kernel.KernelStatistic;
import org.fmcit.baselines.internal.kernel.Truncation;
import org.fmcit.baselines.internal.kernel.Width;
import org.fmcit.internal.WorkingMemory;
import org.fmcit.internal.linalg.Algebra;
import org.fmcit.internal.linalg.Matrix;

/** The rows of one component of a partition, treated as a data set of their own. */
final class Block {
  /** A smaller block of a conditional query is left out. */
  static final int FEWEST_ROWS = 6;

  private static final double NOISE = 1e-10;

  private final QueryColumns whole;
  private final int[] rows;
  private final boolean conditional;
  private final WorkingMemory memory;

  /** A block's statistic and draws from its null law. */
  record Outcome(double statistic, double[] draws) {}

  Block(QueryColumns whole, int[] rows) {
    this.whole = whole;
    this.rows = rows;
    conditional = whole.z().length > 0;
    memory =
        WorkingMemory.require(
            KernelStatistic.MATRICES_WITH_EIGENVALUES,
            (double) rows.length * rows.length,
            "The test fastkci, on a block of " + rows.length + " of the " + whole.rows() + " rows,",
            "Use rcit, ekci or fmcit-latent, which grow linearly with the rows");
  }

  boolean isTestable() {
    double[] y = whole.y();
    return (!conditional || rows.length >= FEWEST_ROWS)
        && Arrays.stream(rows).anyMatch(row -> y[row] != y[rows[0]]);
  }

  /** Without conditions, a lone row counts towards the score although it cannot be tested. */
  boolean isScored() {
    return isTestable() || (!conditional && rows.length == 1);
  }

  /** The log likelihood by which partitions are weighed. */
  double score(Context context) {
    context.checkCancelled();
    Algebra algebra = Algebra.of(context);
    QueryColumns raw = whole.selectRows(rows);
    if (!conditional) {
      return memory.spend(
          context,
          () -> logLikelihood(new double[][] {raw.x()}, new double[][] {raw.y()}, algebra));
    }
    QueryColumns standard = raw.standardised();
    double[][] x = ConditionalStatistic.extendedX(standard);
    double[][] z = standard.z();
    double[][] both = Arrays.copyOf(x, x.length + z.length);
    System.arraycopy(z, 0, both, x.length, z.length);
    return memory.spend(
        context,
        () ->
            logLikelihood(x, z, algebra)
                + logLikelihood(new double[][] {standard.y()}, both, algebra));
  }

  Outcome test(int repeats, Seed seed, Context context) {
    return memory.spend(
        context,
        () -> {
          KernelStatistic statistic =
              KernelStatistic.of(
                  whole.selectRows(rows), Width.empirical(), Truncation.ESTIMATED, context);
          double[] weights = statistic.nullWeights(conditional ? 1e-6 : 1e-5);
          return new Outcome(statistic.value(), WeightedChiSquared.draw(weights, repeats, seed));
        });
  }

  /** The log marginal likelihood of the targets under a Gaussian process on the inputs. */
  static double logLikelihood(double[][] targets, double[][] inputs, Algebra algebra) {
    int n = targets[0].length;
    Matrix factor = new GaussianKernel(inputs, 1, algebra).cholesky(NOISE);
    Matrix whitened = Matrix.zeros(n, targets.length);
    double logNormaliser = n * Math.log(2 * Math.PI) / 2;
    for (int i = 0; i < n; i++) {
      logNormaliser += Math.log(factor.get(i, i));
      for (int c = 0; c < targets.length; c++) {
        whitened.set(i, c, targets[c][i]);
      }
    }
    algebra.cholesky().solveTransposed(factor, whitened);
    return -whitened.sumOfSquares() / 2 - targets.length * logNormaliser;
  }
}
