package org.fmcit.bench.tetrad;

import edu.cmu.tetrad.data.DataSet;
import edu.cmu.tetrad.data.SimpleDataLoader;
import edu.cmu.tetrad.search.Boss;
import edu.cmu.tetrad.search.Pc;
import edu.cmu.tetrad.search.PermutationSearch;
import edu.cmu.tetrad.search.score.SemBicScore;
import edu.cmu.tetrad.search.test.IndTestFisherZ;
import edu.pitt.dbmi.data.reader.Delimiter;
import java.io.File;
import java.io.IOException;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Runs one of Tetrad's searches on a CSV table, and prints the time and the edges of its last runs.
 * The arguments are {@code boss TABLE} or {@code pc TABLE ALPHA DEPTH RUNS}.
 */
public final class TetradPeer {
  private static final double BOSS_PENALTY = 2;

  private TetradPeer() {}

  public static void main(String[] args) throws IOException {
    DataSet data =
        SimpleDataLoader.loadContinuousData(
            new File(args[1]), "//", '"', "*", true, Delimiter.COMMA, false);
    if (args[0].equals("boss")) {
      SemBicScore score = new SemBicScore(data, true);
      score.setPenaltyDiscount(BOSS_PENALTY);
      System.out.println("edges " + new PermutationSearch(new Boss(score)).search().getNumEdges());
    } else {
      timePc(
          data, Double.parseDouble(args[2]), Integer.parseInt(args[3]), Integer.parseInt(args[4]));
    }
  }

  /** The first half of the runs warms up. */
  private static void timePc(DataSet data, double alpha, int depth, int runs) {
    double[] seconds = new double[2 * runs];
    int edges = 0;
    for (int run = 0; run < seconds.length; run++) {
      long start = System.nanoTime();
      Pc pc = new Pc(new IndTestFisherZ(data, alpha));
      pc.setDepth(depth);
      pc.setStable(true);
      pc.setUseMaxPHeuristic(false);
      edges = pc.search().getNumEdges();
      seconds[run] = (System.nanoTime() - start) / 1e9;
    }
    System.out.println("seconds " + StatUtils.percentile(seconds, runs, runs, 50));
    System.out.println("edges " + edges);
  }
}
