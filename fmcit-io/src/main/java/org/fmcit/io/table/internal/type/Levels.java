package org.fmcit.io.table.internal.type;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.fmcit.Column;
import org.fmcit.ColumnType;
import org.fmcit.internal.message.Remedy;
import org.fmcit.internal.message.Words;
import org.jspecify.annotations.Nullable;

/** Codes labels so that neither the order of the rows nor the dialect changes a code. */
public final class Levels {
  private static final Set<String> FALSE =
      Set.of("false", "no", "falsch", "nein", "faux", "non", "falso");
  private static final Set<String> TRUE =
      Set.of("true", "yes", "wahr", "ja", "vrai", "oui", "verdadero");

  private Levels() {}

  /** The two levels of a boolean column, false first, or null for any other column. */
  static @Nullable Map<String, Integer> truthValues(Collection<String> labels) {
    Map<String, Integer> codes = new HashMap<>();
    StringBuilder letters = new StringBuilder();
    for (String label : labels) {
      String word = label.toLowerCase(Locale.ROOT);
      if (word.length() == 1 && "tfyn".contains(word)) {
        letters.append(word);
      } else if (!FALSE.contains(word) && !TRUE.contains(word)) {
        return null;
      }
      codes.put(label, TRUE.contains(word) || word.equals("t") || word.equals("y") ? 1 : 0);
    }
    // Letters such as T, N and F, or t and T, may well be categories of their own.
    boolean clear = letters.length() == 0 || labels.size() == 2;
    return clear && codes.containsValue(0) && codes.containsValue(1) ? codes : null;
  }

  /** Levels in the order of their labels; false before true. */
  static Column ofText(ColumnScan scan, ColumnType type, Collection<String> labels) {
    List<String> levels = new ArrayList<>(new TreeSet<>(labels));
    Map<String, Integer> codes = truthValues(labels);
    if (codes == null) {
      return ofOrder(scan, type, levels);
    }
    String[] spellings = new String[2];
    codes.keySet().stream()
        .sorted()
        .forEach(label -> spellings[codes.getOrDefault(label, 0)] = label);
    return code(scan, type, List.of(spellings), codes);
  }

  /** Levels in a given order. Any other label is refused. */
  static Column ofOrder(ColumnScan scan, ColumnType type, List<String> levels) {
    Map<String, Integer> codes = new HashMap<>();
    for (String level : levels) {
      codes.put(level, codes.size());
    }
    return code(scan, type, levels, codes);
  }

  /** Levels in numeric order, so that 2 and 2.0 are one and come before 10. */
  static Column ofNumbers(String name, ColumnType type, double[] values) {
    double[] distinct = distinct(values);
    List<String> levels = Arrays.stream(distinct).mapToObj(Levels::label).toList();
    return column(name, type, ranks(values, distinct), levels);
  }

  /** A categorical column without the levels that no row has. */
  public static Column withoutUnused(Column column) {
    if (column.type() != ColumnType.CATEGORICAL) {
      return column;
    }
    double[] used = distinct(column.values());
    List<String> levels =
        Arrays.stream(used).mapToObj(code -> column.levels().get((int) code)).toList();
    return Column.categorical(column.name(), ranks(column.values(), used), levels);
  }

  static double[] distinct(double[] values) {
    return Arrays.stream(values)
        .filter(v -> !Double.isNaN(v))
        .map(v -> v + 0.0)
        .distinct()
        .sorted()
        .toArray();
  }

  private static int[] ranks(double[] values, double[] distinct) {
    return Arrays.stream(values)
        .mapToInt(v -> Double.isNaN(v) ? -1 : Arrays.binarySearch(distinct, v + 0.0))
        .toArray();
  }

  private static String label(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private static Column code(
      ColumnScan scan, ColumnType type, List<String> levels, Map<String, Integer> codes) {
    int[] coded = new int[scan.values.length];
    for (int row = 0; row < coded.length; row++) {
      Integer code = scan.isMissing(row) ? Integer.valueOf(-1) : codes.get(scan.text(row));
      if (code == null && Double.isFinite(scan.values[row])) {
        code = codes.get(label(scan.values[row]));
      }
      if (code == null) {
        throw scan.error(
            row,
            "is not one of the levels "
                + Words.list(levels)
                + ". Add it to "
                + Remedy.LEVELS
                + ", or correct the cell.");
      }
      coded[row] = code;
    }
    return column(scan.name, type, coded, levels);
  }

  private static Column column(String name, ColumnType type, int[] codes, List<String> levels) {
    return type == ColumnType.ORDINAL
        ? Column.ordinal(name, codes, levels)
        : Column.categorical(name, codes, levels);
  }
}
