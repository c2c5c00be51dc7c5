package org.fmcit.baselines.internal.resampling;

import java.util.Random;
import java.util.stream.IntStream;
import org.fmcit.CiTest;
import org.fmcit.Column;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.Query;

/** X and Y both follow Z, so a test that ignored Z would reject under the null too. */
public final class EasyProblem {
  public static final Query GIVEN_Z = Query.of(0, 1, 2);

  private EasyProblem() {}

  /** The columns x, y, z and w; {@code shared} weighs a noise common to x and y, and w is apart. */
  public static DataSet draw(int rows, double shared, long seed) {
    Random random = new Random(seed);
    double[][] columns = new double[4][rows];
    for (int row = 0; row < rows; row++) {
      double z = random.nextGaussian();
      double common = shared * random.nextGaussian();
      columns[0][row] = z + 0.5 * random.nextGaussian() + common;
      columns[1][row] = 2 * Math.tanh(z) + 0.5 * random.nextGaussian() + common;
      columns[2][row] = z;
      columns[3][row] = random.nextGaussian();
    }
    return DataSet.of(
        IntStream.range(0, 4)
            .mapToObj(c -> Column.numeric("xyzw".substring(c, c + 1), columns[c]))
            .toList());
  }

  /** In how many of the trials the test rejects at the 5% level. */
  public static long rejections(CiTest test, Query query, int rows, double shared, int trials) {
    Context context = Context.withDefaults();
    return IntStream.range(0, trials)
        .mapToObj(trial -> test.fit(draw(rows, shared, trial), context.withSeed(trial)))
        .filter(fitted -> !fitted.decide(query, 0.05).independentAt(0.05))
        .count();
  }
}
