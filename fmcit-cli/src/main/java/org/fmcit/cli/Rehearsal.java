package org.fmcit.cli;

import java.util.List;
import java.util.Random;
import org.fmcit.Column;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.internal.linalg.Algebra;
import org.fmcit.io.internal.Sha256;
import org.fmcit.io.report.EdgeList;
import org.fmcit.search.Discovery;
import org.fmcit.search.DiscoveryResult;

/**
 * Runs the default search on a toy table while the options and the real table are read.
 *
 * <p>Half of a short search goes on loading, linking and compiling code, which Java does on first
 * use. Here another core does that first. Nothing of the toy reaches a result.
 */
final class Rehearsal extends Thread {
  private static final int ROWS = 128;

  /** Enough calls of a vector kernel for the launcher's flags to have it compiled. */
  private static final int CALLS = 40;

  /** Likewise for the hash of the input. */
  private static final int HASHED_BYTES = 1 << 15;

  private Rehearsal() {
    super("fmcit-rehearsal");
    setDaemon(true);
    // Whatever fails here fails again in the real search, which reports it.
    setUncaughtExceptionHandler((thread, failure) -> {});
  }

  static void startOnSpareCore() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      new Rehearsal().start();
    }
  }

  @Override
  public void run() {
    rehearse();
  }

  /** The parts come in the order in which a search needs them. Returns the toy's edges. */
  static String rehearse() {
    Sha256.hex(new byte[HASHED_BYTES]);
    Context context = Context.withDefaults().withThreads(1);
    DiscoveryResult result = Discovery.withDefaults().run(toy(), context);
    Algebra algebra = Algebra.of(context);
    int width = algebra.paddedWidth(1);
    float[] zeros = new float[width * width];
    float[] product = new float[width * width];
    for (int call = 0; call < CALLS; call++) {
      algebra.multiply(width, zeros, width, zeros, width, product);
      algebra.cross(width, zeros, width, zeros, width, product);
    }
    return EdgeList.format(result);
  }

  /** Two causes of one effect, which has an effect of its own. */
  private static DataSet toy() {
    Random random = new Random(1);
    double[][] values = new double[4][ROWS];
    for (int row = 0; row < ROWS; row++) {
      values[0][row] = random.nextGaussian();
      values[1][row] = random.nextGaussian();
      values[2][row] = values[0][row] + values[1][row] + random.nextGaussian();
      values[3][row] = Math.exp(values[2][row] / 2) + random.nextGaussian() / 2;
    }
    return DataSet.of(
        List.of(
            Column.numeric("a", values[0]),
            Column.numeric("b", values[1]),
            Column.numeric("c", values[2]),
            Column.numeric("d", values[3])));
  }
}
