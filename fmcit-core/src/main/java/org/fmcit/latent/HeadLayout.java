package org.fmcit.latent;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.fmcit.backend.Network;
import org.fmcit.internal.residual.coding.CodedTable;

/**
 * The inputs of a head: the time, the state, the base's index, the input columns of its whole pool,
 * and a mask that tells which of them are in the set. A head with one set needs no mask.
 */
final class HeadLayout {
  static final int TIME = 0;
  static final int STATE = 1;
  static final int MEAN = 2;
  static final int FIXED = 3;

  private final List<Integer> pool;
  private final int[] starts;
  private final boolean masked;

  HeadLayout(Collection<List<Integer>> sets, CodedTable table) {
    pool = sets.stream().flatMap(List::stream).distinct().sorted(table.byContents()).toList();
    starts = new int[pool.size() + 1];
    starts[0] = FIXED;
    for (int i = 0; i < pool.size(); i++) {
      starts[i + 1] = starts[i] + table.column(pool.get(i)).inputs().size();
    }
    masked = sets.size() > 1;
  }

  List<Integer> pool() {
    return pool;
  }

  int width() {
    return starts[pool.size()] + (masked ? pool.size() : 0);
  }

  /** Keeps the total size of the set's inputs alike for small and large sets. */
  static float inputScale(int inputs) {
    return (float) (1 / Math.sqrt(inputs));
  }

  /** The positions of a set's input columns. */
  int[] inputPositions(List<Integer> set) {
    int[] positions = new int[starts[pool.size()]];
    int count = 0;
    for (int column : set) {
      int index = pool.indexOf(column);
      for (int position = starts[index]; position < starts[index + 1]; position++) {
        positions[count++] = position;
      }
    }
    return Arrays.copyOf(positions, count);
  }

  /** The positions that are 1 for a set. */
  int[] maskPositions(List<Integer> set) {
    int[] positions = new int[masked ? set.size() : 0];
    Arrays.setAll(positions, i -> starts[pool.size()] + pool.indexOf(set.get(i)));
    return positions;
  }

  /** The same field for one set, as a network that reads only that set's unscaled input columns. */
  Network restrict(Network network, List<Integer> set) {
    Network.Layer full = network.layers().get(0);
    int units = full.outputs();
    int[] positions = inputPositions(set);
    Network.Layer small = Network.Layer.zero(FIXED + positions.length, units);
    System.arraycopy(full.weights(), 0, small.weights(), 0, FIXED * units);
    System.arraycopy(full.biases(), 0, small.biases(), 0, units);
    float scale = inputScale(positions.length);
    for (int i = 0; i < positions.length; i++) {
      for (int unit = 0; unit < units; unit++) {
        small.weights()[(FIXED + i) * units + unit] =
            scale * full.weights()[positions[i] * units + unit];
      }
    }
    for (int position : maskPositions(set)) {
      for (int unit = 0; unit < units; unit++) {
        small.biases()[unit] += full.weights()[position * units + unit];
      }
    }
    return network.withLayer(0, small);
  }
}
