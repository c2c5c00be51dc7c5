package org.fmcit.baselines.chisq;

/** Both statistics of the tables of X by Y within each stratum, from the cells that occur. */
record StratifiedTable(double chiSquared, double gSquared, long degrees) {
  static StratifiedTable of(Groups x, Groups y, Groups strata) {
    Groups tableRows = strata.crossedWith(x);
    Groups tableColumns = strata.crossedWith(y);
    Groups cells = tableRows.crossedWith(y);
    int[] stratumSizes = strata.sizes();
    int[] rowSizes = tableRows.sizes();
    int[] columnSizes = tableColumns.sizes();
    int[] unvisited = cells.sizes();
    // The margins of a stratum's empty cells multiply to a whole number, so their sum is exact.
    long[] marginsOfFilled = new long[strata.count()];
    double chiSquared = 0;
    double gSquared = 0;
    for (int i = 0; i < cells.labels().length; i++) {
      int observed = unvisited[cells.labels()[i]];
      if (observed > 0) {
        unvisited[cells.labels()[i]] = 0;
        int stratum = strata.labels()[i];
        long margins =
            (long) rowSizes[tableRows.labels()[i]] * columnSizes[tableColumns.labels()[i]];
        marginsOfFilled[stratum] += margins;
        double expected = (double) margins / stratumSizes[stratum];
        chiSquared += (observed - expected) * (observed - expected) / expected;
        gSquared += 2.0 * observed * Math.log(observed / expected);
      }
    }
    int[] levelsOfX = levelsWithin(strata, tableRows);
    int[] levelsOfY = levelsWithin(strata, tableColumns);
    long degrees = 0;
    for (int stratum = 0; stratum < strata.count(); stratum++) {
      long size = stratumSizes[stratum];
      if (size > 0) {
        chiSquared += (double) (size * size - marginsOfFilled[stratum]) / size;
        degrees += (levelsOfX[stratum] - 1L) * (levelsOfY[stratum] - 1L);
      }
    }
    return new StratifiedTable(chiSquared, Math.max(0, gSquared), degrees);
  }

  private static int[] levelsWithin(Groups strata, Groups finer) {
    int[] levels = new int[strata.count()];
    boolean[] seen = new boolean[finer.count()];
    for (int i = 0; i < finer.labels().length; i++) {
      if (!seen[finer.labels()[i]]) {
        seen[finer.labels()[i]] = true;
        levels[strata.labels()[i]]++;
      }
    }
    return levels;
  }
}
