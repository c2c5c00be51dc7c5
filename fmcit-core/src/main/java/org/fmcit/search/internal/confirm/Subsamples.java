package org.fmcit.search.internal.confirm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.fmcit.DataSet;
import org.fmcit.Seed;
import org.fmcit.internal.Lazy;
import org.fmcit.internal.Ranks;
import org.fmcit.search.internal.ask.Examiner;
import org.fmcit.search.internal.stage.SearchState;

/** Random subsamples of the rows, each within the next larger, and the main test on each. */
final class Subsamples {
  private static final int GROWTH = 4;

  private final SearchState state;
  private final Supplier<int[]> shuffled;
  private final Map<Integer, Examiner> examiners = new HashMap<>();

  Subsamples(SearchState state) {
    this.state = state;
    Seed seed = state.context().seed().derive("subsamples");
    shuffled = new Lazy<>(() -> Ranks.permutation(state.data().rowCount(), seed));
  }

  /** Growing sizes that end with all rows. A subsample of over half of them would save nothing. */
  List<Integer> sizesFrom(int first) {
    List<Integer> sizes = new ArrayList<>();
    for (long size = first; 2 * size < state.data().rowCount(); size *= GROWTH) {
      sizes.add((int) size);
    }
    sizes.add(state.data().rowCount());
    return sizes;
  }

  DataSet rows(int size) {
    DataSet data = state.data();
    return size == data.rowCount()
        ? data
        : data.selectRows(Arrays.stream(shuffled.get(), 0, size).sorted().toArray());
  }

  Examiner main(int size) {
    return size == state.data().rowCount()
        ? state.main()
        : examiners.computeIfAbsent(size, unused -> state.mainOn(rows(size)));
  }
}
