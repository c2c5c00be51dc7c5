package org.fmcit.opencl;

/**
 * The rows that one work-group carries through a network: see tile.cl.
 *
 * @param bands the number of bands of eight rows
 * @param pitch the floats that each row needs
 * @param widest the floats of each of a row's two layers of activations
 * @param local whether the tile fits in local memory; if not, it lies in a scratch buffer
 */
record Tiling(int bands, int pitch, int widest, boolean local) {
  private static final int BAND = 8;
  private static final int MOST_BANDS = 8;

  /** Enough bands to give each work-item four outputs of the widest layer, if as many fit. */
  static Tiling of(Kernel kernel, int widest, int otherFloats) {
    int pitch = 2 * widest + otherFloats;
    int wanted = Math.min(MOST_BANDS, Layout.ceilDiv(4 * kernel.groupSize(), widest));
    long fit = kernel.freeLocalMemory() / ((long) BAND * Float.BYTES * pitch);
    return fit < 1
        ? new Tiling(wanted, pitch, widest, false)
        : new Tiling((int) Math.min(wanted, fit), pitch, widest, true);
  }

  int rows() {
    return bands * BAND;
  }

  long floats() {
    return (long) rows() * pitch;
  }

  /** The length of the scratch buffer for a launch of this many tiles. */
  long scratch(int tiles) {
    return local ? 0 : tiles * floats();
  }
}
