package org.fmcit.baselines.internal.kernel;

import java.util.Arrays;
import org.fmcit.Seed;
import org.fmcit.baselines.internal.Columns;
import org.fmcit.baselines.internal.MedianDistance;
import org.fmcit.internal.Ranks;
import org.fmcit.internal.linalg.Algebra;

/** A rule for the θ of a {@link GaussianKernel}. */
@FunctionalInterface
public interface Width {
  /** The θ for these columns in a query with this many conditions. */
  double theta(double[][] columns, int conditions);

  /** The widths that Zhang et al. chose by the number of rows. */
  static Width empirical() {
    return (columns, conditions) -> {
      int rows = columns[0].length;
      if (conditions == 0) {
        double width = rows < 200 ? 0.8 : rows < 1200 ? 0.5 : 0.3;
        return columns.length / (width * width);
      }
      double width = rows < 200 ? 1.2 : rows < 1200 ? 0.7 : 0.4;
      return 1 / (width * width * conditions);
    };
  }

  /** By the median distance between at most 1000 random rows. */
  static Width median(Seed seed, Algebra algebra) {
    return (columns, conditions) -> {
      int rows = Math.min(1000, columns[0].length);
      double[][] sample =
          rows == columns[0].length
              ? columns
              : Columns.select(
                  columns, Arrays.copyOf(Ranks.permutation(columns[0].length, seed), rows));
      double median = MedianDistance.of(sample, rows, algebra);
      // A kernel this wide is linear already. A wider one would round to a constant.
      return Math.max(1e-8, Math.min(1e100, 1 / (2 * median * median)));
    };
  }

  /** The same width for every kernel. */
  static Width fixed(double width) {
    return (columns, conditions) -> 1 / (width * width);
  }
}
