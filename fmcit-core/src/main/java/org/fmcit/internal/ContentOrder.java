package org.fmcit.internal;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.fmcit.DataSet;

/** Orders columns by their contents, so that renaming or moving them changes no result. */
public final class ContentOrder {
  private ContentOrder() {}

  /** Compares column indices. Exact copies keep their order in the table. */
  public static Comparator<Integer> of(DataSet data) {
    return Comparator.<Integer>comparingLong(c -> data.column(c).fingerprint())
        .thenComparingInt(c -> c);
  }

  /** All column indices, in this order. */
  public static int[] columns(DataSet data) {
    return IntStream.range(0, data.columnCount())
        .boxed()
        .sorted(of(data))
        .mapToInt(c -> c)
        .toArray();
  }
}
