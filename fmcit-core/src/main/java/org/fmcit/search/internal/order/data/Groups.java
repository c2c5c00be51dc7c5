package org.fmcit.search.internal.order.data;

import java.util.Arrays;

/** A division of the rows into at most 127 groups. */
public final class Groups {
  private final byte[] ofRow;
  private final int count;

  /** The groups that an increasing function of the level makes. The column has no missing cells. */
  Groups(Levels levels, int[] ofLevel) {
    count = ofLevel[ofLevel.length - 1] + 1;
    ofRow = new byte[levels.ofRow.length];
    for (int row = 0; row < ofRow.length; row++) {
      ofRow[row] = (byte) ofLevel[levels.ofRow[row]];
    }
  }

  /** A group for each level. */
  static Groups ofLevels(Levels levels) {
    int[] same = new int[levels.size()];
    Arrays.setAll(same, level -> level);
    return new Groups(levels, same);
  }

  /** At most so many runs of levels, of about equal size. */
  static Groups ofRanks(Levels levels, int runs) {
    double[] ranks = levels.midRanks();
    int[] ofLevel = new int[ranks.length];
    for (int k = 1; k < ranks.length; k++) {
      ofLevel[k] = ofLevel[k - 1] + ((int) (ranks[k] * runs) > (int) (ranks[k - 1] * runs) ? 1 : 0);
    }
    return new Groups(levels, ofLevel);
  }

  /** Each row's group. The array is shared. */
  public byte[] ofRow() {
    return ofRow;
  }

  public int count() {
    return count;
  }
}
