package org.fmcit.internal.screen;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fmcit.Column;
import org.fmcit.internal.Phrases;
import org.fmcit.internal.message.Remedy;
import org.fmcit.internal.message.Words;

/**
 * Finds numbers that stand for a missing cell, such as -999. What gives one away is the gap between
 * it and the real values: a limit at which values were capped has none. Zero is never suspected.
 */
final class Sentinels {
  private static final Pattern CODE = Pattern.compile("-?(9*[789]|7{2,}|8{2,}|9+\\.9+)|-1");
  private static final int MOST_CODES = 3;
  private static final int MOST_WARNINGS = 5;

  /** The number of real values by which the density beside a gap is judged. */
  private static final int TAIL = 10;

  /** The distinct values from one end of the column inwards, and their counts. */
  private final double[] values;

  private final int[] counts;

  private Sentinels(Values column, boolean fromTop) {
    int kinds = column.kinds();
    values = new double[kinds];
    counts = new int[kinds];
    Arrays.setAll(values, i -> column.distinct[fromTop ? kinds - 1 - i : i]);
    Arrays.setAll(counts, i -> column.counts[fromTop ? kinds - 1 - i : i]);
  }

  /** Each suspect, with the columns in which it stands out. */
  static Map<Double, List<Column>> find(Sample sample) {
    Map<Double, List<Column>> found = new TreeMap<>();
    for (Values column : sample.columns()) {
      if (column.isNumeric() && column.kinds() > 2) {
        for (double value : suspects(column)) {
          found.computeIfAbsent(value, unused -> new ArrayList<>()).add(column.column);
        }
      }
    }
    return found;
  }

  static List<String> warnings(Map<Double, List<Column>> found) {
    return found.entrySet().stream()
        .limit(MOST_WARNINGS)
        .map(entry -> warning(entry.getKey(), entry.getValue()))
        .toList();
  }

  private static List<Double> suspects(Values column) {
    List<Double> suspects = new ArrayList<>();
    for (boolean fromTop : new boolean[] {false, true}) {
      Sentinels end = new Sentinels(column, fromTop);
      Arrays.stream(end.values, 0, end.codesAtEnd()).forEach(suspects::add);
    }
    int spike = spikeWithin(column);
    if (spike >= 0 && !suspects.contains(column.distinct[spike])) {
      suspects.add(column.distinct[spike]);
    }
    return suspects;
  }

  /** How many of the outermost values are codes, as 97, 98 and 99 may be together. */
  private int codesAtEnd() {
    int codes = 0;
    for (int count = 1; count <= Math.min(MOST_CODES, values.length - 2); count++) {
      if (!isCode(values[count - 1])) {
        break;
      }
      codes = standApart(count) ? count : codes;
    }
    return codes == 0 && (isRemotePile() || isFloorBelowCounts()) ? 1 : codes;
  }

  /** Any other number must recur, and lie far from many real values. */
  private boolean isRemotePile() {
    return values[0] != 0 && counts[0] >= 5 && values.length > TAIL && gap(1) >= 3 * range(1);
  }

  private boolean standApart(int codes) {
    int cells = Arrays.stream(counts, 0, codes).sum();
    double gap = gap(codes);
    boolean negative = values[0] < 0;
    if (Math.abs(values[0]) >= 99 && gap >= 3 * range(codes)) {
      return cells > 1 || values.length > TAIL || Math.abs(values[0]) >= 999;
    }
    if (Math.abs(values[0]) >= 999
        && gap >= 1.5 * range(codes)
        && cells >= 5
        && values.length > TAIL) {
      return true;
    }
    int last = Math.min(values.length - 1, codes + TAIL);
    double span = Math.abs(values[last] - values[codes]);
    double widestStep = IntStream.range(codes, last).mapToDouble(i -> gap(i + 1)).max().orElse(0);
    boolean scale = span == last - codes && widestStep == 1;
    // Alone, 7 and 8 are too often real; and a negative code needs values that cannot be negative.
    boolean usual =
        negative ? values[codes] >= 0 || values[0] <= -99 : text(values[0]).endsWith("9");
    if (cells < 3 || !usual || negative != values[0] < values[codes]) {
      return false;
    }
    if (values.length - codes <= TAIL) {
      return scale ? gap >= (negative ? 2 : 3) : gap >= 3 * range(codes);
    }
    double density = Arrays.stream(counts, codes + 1, last + 1).sum() / span;
    double expectedInGap = density * (gap - (scale ? 1 : 0));
    return (negative || values[0] >= 99)
        && gap > (negative ? 1.5 : 3) * widestStep
        && expectedInGap >= 1.5 * TAIL;
  }

  /** A -1 below counts leaves no gap, but it ends more abruptly than a real tail does. */
  private boolean isFloorBelowCounts() {
    boolean counting = values.length > 6 && IntStream.range(0, 5).allMatch(i -> values[i] == i - 1);
    if (!counting || counts[0] < 5) {
      return false;
    }
    double expectedBelow = (double) counts[0] * counts[0] / counts[1];
    return expectedBelow >= TAIL || (counts[1] >= counts[2] && counts[1] >= 3 * counts[0]);
  }

  /** The position of a code that is far commoner than any real value around it, or -1. */
  private static int spikeWithin(Values column) {
    int best = -1;
    int runnerUp = 0;
    for (int code = 1; code < column.kinds() - 1; code++) {
      if (column.distinct[code] != 0) {
        boolean leads = best < 0 || column.counts[code] > column.counts[best];
        runnerUp =
            Math.max(runnerUp, leads ? (best < 0 ? 0 : column.counts[best]) : column.counts[code]);
        best = leads ? code : best;
      }
    }
    boolean spike =
        best >= 0
            && column.kinds() > 3 * TAIL
            && column.counts[best] >= Math.max(TAIL, 5 * runnerUp)
            && isCode(column.distinct[best])
            && (column.distinct[best] < 0 || column.distinct[best] >= 99);
    return spike ? best : -1;
  }

  private double gap(int codes) {
    return Math.abs(values[codes] - values[codes - 1]);
  }

  /** The range of the real values, without a code at the other end. */
  private double range(int codes) {
    int last = values.length - 1;
    boolean coded = last > codes + 1 && Math.abs(values[last]) >= 99 && isCode(values[last]);
    return Math.abs(values[coded ? last - 1 : last] - values[codes]);
  }

  private static boolean isCode(double value) {
    return CODE.matcher(text(value)).matches();
  }

  private static String text(double value) {
    BigDecimal number = BigDecimal.valueOf(value).stripTrailingZeros();
    return Math.abs(value) < 1e15 ? number.toPlainString() : number.toString();
  }

  private static String warning(double value, List<Column> columns) {
    long cells = 0;
    for (Column column : columns) {
      cells += IntStream.range(0, column.size()).filter(row -> column.get(row) == value).count();
    }
    return "The value "
        + text(value)
        + " stands out from all others in "
        + Words.quotedList(columns.stream().map(Column::name).toList())
        + " ("
        + Phrases.count(cells, "cell")
        + "). If it marks a missing cell, it can give false edges: read it as missing, in every column, with "
        + Remedy.MISSING.of(List.of(text(value)))
        + ".";
  }
}
