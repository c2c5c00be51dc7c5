package org.fmcit.internal;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.fmcit.Column;

/** Codes an unordered column as indicator columns. */
public final class Indicators {
  private static final int MOST = 40;

  private Indicators() {}

  /**
   * One column for each level with at least {@code fewestRows} rows, the commonest first. The other
   * levels share the code of all zeros.
   */
  public static double[][] of(Column column, int fewestRows) {
    int[] counts = new int[column.levels().size()];
    for (int row = 0; row < column.size(); row++) {
      counts[(int) column.get(row)]++;
    }
    return IntStream.range(0, counts.length)
        .filter(level -> counts[level] >= fewestRows)
        .boxed()
        .sorted(Comparator.comparingInt(level -> -counts[level]))
        .limit(MOST)
        .map(
            level ->
                IntStream.range(0, column.size())
                    .mapToDouble(row -> column.get(row) == level ? 1 : 0)
                    .toArray())
        .toArray(double[][]::new);
  }
}
