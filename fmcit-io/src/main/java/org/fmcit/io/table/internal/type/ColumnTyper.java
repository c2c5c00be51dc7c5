package org.fmcit.io.table.internal.type;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.fmcit.Column;
import org.fmcit.ColumnType;
import org.fmcit.InputException;
import org.fmcit.internal.message.Remedy;
import org.fmcit.internal.message.Words;
import org.fmcit.io.internal.text.Limits;
import org.fmcit.io.internal.text.Remarks;
import org.fmcit.io.table.TableSummary.LeftOut;
import org.fmcit.io.table.internal.ReadOptions;
import org.fmcit.io.table.internal.parse.StoredType;
import org.jspecify.annotations.Nullable;

/** Decides from all its cells what a column is: numbers, levels, or nothing to test. */
final class ColumnTyper {
  /** How the reason starts for which a column of dates is left out. */
  static final String DATES = "dates";

  private static final int MOST_LABEL_COLUMNS = 4;
  private static final int FEW = 10;
  private static final int MOST_DETECTED_LEVELS = 100;
  private static final Set<String> INFINITIES = Set.of("inf", "infinity", "∞", "1.#inf");

  private final ReadOptions options;
  private final DecimalMarks marks;
  private final Remarks remarks;
  private final List<LeftOut> leftOut;
  private final List<Column> labelColumns = new ArrayList<>();

  ColumnTyper(ReadOptions options, DecimalMarks marks, Remarks remarks, List<LeftOut> leftOut) {
    this.options = options;
    this.marks = marks;
    this.remarks = remarks;
    this.leftOut = leftOut;
  }

  /**
   * The column, or null if it was added to those left out.
   *
   * @param index whether it stands where pandas and R put the names of the rows
   */
  @Nullable Column type(ColumnScan scan, boolean index) {
    ColumnType chosen = options.types.get(scan.name);
    if (chosen != null) {
      return chosen == ColumnType.NUMERIC ? asNumbers(scan) : asLevels(scan, chosen);
    }
    boolean named = options.isNamed(scan.name);
    if (scan.numbers == 0 && scan.words.isEmpty() && !named) {
      return leaveOut(scan, "no values", "Check the file and " + Remedy.MISSING + ".");
    }
    if (index && !named && (!scan.words.isEmpty() || Bookkeeping.areWhole(scan.values))) {
      return leaveOut(
          scan,
          "an unnamed index of the rows",
          keepAs(scan, scan.words.isEmpty() ? ColumnType.NUMERIC : ColumnType.CATEGORICAL));
    }
    if (scan.stored().kind() == StoredType.Kind.PERIODS && !named) {
      return leaveOut(scan, DATES, keepAs(scan, ColumnType.NUMERIC));
    }
    if (scan.stored().isCategories()) {
      return storedCategories(scan);
    }
    return scan.words.isEmpty() ? detectNumbers(scan, named) : detectText(scan, named);
  }

  /** Columns of text that were left out, but whose labels recur as those of subjects do. */
  List<Column> labels() {
    return labelColumns;
  }

  private @Nullable Column detectNumbers(ColumnScan scan, boolean named) {
    double[] values = scan.settle(marks.of(scan));
    if (!named && Bookkeeping.isIdentifier(scan.name, values)) {
      return leaveOut(scan, "an identifier", keepAs(scan, ColumnType.NUMERIC));
    }
    if (!named && Bookkeeping.isDate(scan.name, values)) {
      return leaveOut(scan, DATES, keepAs(scan, ColumnType.NUMERIC));
    }
    if (!named
        && (Bookkeeping.countsRows(values)
            || (Bookkeeping.namesIdentifier(scan.name) && Bookkeeping.areWhole(values)))) {
      remarks.notes.add(
          "Column "
              + Words.quote(scan.name)
              + " is used as a measurement. If it only numbers rows or groups, leave it out with "
              + Remedy.DROP
              + ", or use "
              + scan.typeOption(ColumnType.CATEGORICAL)
              + ".");
    }
    return Column.numeric(scan.name, values);
  }

  private @Nullable Column detectText(ColumnScan scan, boolean named) {
    Map<String, Integer> words = count(scan, false);
    int wordCells = scan.words.cardinality();
    if (wordCells > scan.numbers && hasDigit(words.keySet()) && Dates.areDates(words.keySet())) {
      boolean iso = !Double.isNaN(Dates.days(scan.text(scan.words.nextSetBit(0))));
      return named && iso
          ? asDays(scan)
          : leaveOut(
              scan,
              DATES + " or times",
              iso
                  ? keepAs(scan, ColumnType.NUMERIC)
                  : "Write them as 2024-01-31 or as numbers, or use "
                      + scan.typeOption(ColumnType.CATEGORICAL)
                      + ".");
    }
    if (scan.numbers > 0 && !Bookkeeping.namesIdentifier(scan.name) && areStray(scan, words)) {
      throw strayWord(scan);
    }
    Set<String> labels = (scan.numbers == 0 ? words : count(scan, true)).keySet();
    if (leavesOutAsTooMany(scan, labels)) {
      return null;
    }
    if (scan.numbers > 0) {
      remarks.warnings.add(
          "Column "
              + Words.quote(scan.name)
              + " mixes numbers with text such as "
              + Words.quote(scan.text(scan.words.nextSetBit(0)))
              + " and was read as categories. "
              + Remedy.LEVELS
              + " gives them an order, and "
              + Remedy.MISSING
              + " marks a gap.");
    }
    Column column = Levels.ofText(scan, ColumnType.CATEGORICAL, labels);
    warnOfSpellings(column);
    return column;
  }

  private @Nullable Column storedCategories(ColumnScan scan) {
    Set<String> labels = count(scan, true).keySet();
    boolean scale =
        scan.stored().kind() == StoredType.Kind.ORDERED && labels.size() <= Limits.LEVELS;
    if (!scale && leavesOutAsTooMany(scan, labels)) {
      return null;
    }
    Column column = StoredLevels.column(scan, labels, remarks);
    warnOfSpellings(column);
    return column;
  }

  /** Leaves a column out if its labels are too many to be categories, and tells whether it did. */
  private boolean leavesOutAsTooMany(ColumnScan scan, Set<String> labels) {
    int distinct = labels.size();
    int present = scan.words.cardinality() + scan.numbers;
    boolean unique =
        (distinct == present && distinct > 2) || (distinct > 2 * FEW && 2 * distinct > present);
    if ((!unique || Levels.truthValues(labels) != null) && distinct <= MOST_DETECTED_LEVELS) {
      return false;
    }
    String example =
        scan.words.isEmpty() ? labels.iterator().next() : scan.text(scan.words.nextSetBit(0));
    if (!Bookkeeping.namesIdentifier(scan.name) && Measurements.haveUnits(labels)) {
      leaveOut(
          scan,
          "numbers with a unit, such as " + Words.quote(example) + "; remove it from the cells",
          "Convert them to one unit, and name that in the header.");
      return true;
    }
    if (3L * distinct <= 2L * present && labelColumns.size() < MOST_LABEL_COLUMNS) {
      labelColumns.add(Levels.ofText(scan, ColumnType.CATEGORICAL, labels));
    }
    long spaces =
        labels.stream().mapToLong(label -> label.chars().filter(c -> c == ' ').count()).sum();
    String kind =
        spaces >= 2L * distinct ? "free text" : unique ? "an identifier" : "too many categories";
    leaveOut(
        scan,
        kind + ", with " + distinct + " different values such as " + Words.quote(example),
        keepAs(scan, ColumnType.CATEGORICAL));
    return true;
  }

  /** Whether the words are slips in a column of numbers, rather than labels beside numeric ones. */
  private static boolean areStray(ColumnScan scan, Map<String, Integer> words) {
    int wordCells = scan.words.cardinality();
    boolean whole = Bookkeeping.areWhole(scan.values);
    int kinds = Levels.distinct(scan.values).length;
    if (whole && words.size() > FEW && kinds > FEW && wordCells * 10L >= scan.numbers) {
      // Codes such as ticket numbers, which are left out unless they recur.
      return kinds + words.size() <= MOST_DETECTED_LEVELS
          && 2 * (kinds + words.size()) <= wordCells + scan.numbers
          && wordCells <= scan.numbers;
    }
    if (whole
        && kinds <= FEW
        && words.entrySet().stream()
            .allMatch(word -> word.getValue() > 1 && isOpenClass(word.getKey()))) {
      return false;
    }
    return scan.numbers >= wordCells
        || (words.size() <= FEW && (kinds > FEW || (!whole && kinds > 1)));
  }

  /** The last or first class of a count, such as 3+ or &gt;5. */
  private static boolean isOpenClass(String word) {
    return word.matches("\\d+ ?(\\+|(or )?more)|[<>≤≥]=? ?\\d+");
  }

  private Column asNumbers(ColumnScan scan) {
    if (scan.words.isEmpty()) {
      return Column.numeric(scan.name, scan.settle(marks.of(scan)));
    }
    if (scan.numbers == 0) {
      Set<String> labels = count(scan, false).keySet();
      if (Dates.areDates(labels)) {
        return asDays(scan);
      }
      if (Levels.truthValues(labels) != null) {
        return Column.numeric(
            scan.name, Levels.ofText(scan, ColumnType.CATEGORICAL, labels).values());
      }
    }
    throw strayWord(scan);
  }

  private Column asDays(ColumnScan scan) {
    double[] days = new double[scan.values.length];
    for (int row = 0; row < days.length; row++) {
      days[row] = scan.isMissing(row) ? Double.NaN : Dates.days(scan.text(row));
      if (Double.isNaN(days[row]) && !scan.isMissing(row)) {
        throw scan.error(
            row,
            "cannot be read as a number of days. Write dates as 2024-01-31 or 2024-01-31 14:30.");
      }
    }
    remarks.notes.add(
        "The dates in column "
            + Words.quote(scan.name)
            + " were read as days since 1970, and times alone as parts of a day.");
    return Column.numeric(scan.name, days);
  }

  private Column asLevels(ColumnScan scan, ColumnType type) {
    List<String> order = options.levels.get(scan.name);
    if (order != null) {
      return Levels.ofOrder(scan, type, order);
    }
    Set<String> labels = count(scan, true).keySet();
    String column = scan.frame.grid().source() + ": column " + Words.quote(scan.name);
    if (labels.size() > Limits.LEVELS) {
      throw new InputException(
          column
              + " has "
              + labels.size()
              + " different values, and the limit is "
              + Limits.LEVELS
              + " levels. Group them, or use it as numeric.");
    }
    if (type == ColumnType.ORDINAL && StoredLevels.hasOrder(scan, labels)) {
      return StoredLevels.column(scan, labels, remarks);
    }
    // Unordered labels such as 1,2 need not be numbers at all.
    boolean numbers =
        scan.words.isEmpty()
            && (type == ColumnType.ORDINAL || scan.onlyPoint.isEmpty() || scan.onlyComma.isEmpty());
    if (numbers) {
      return Levels.ofNumbers(scan.name, type, scan.settle(marks.of(scan)));
    }
    if (type == ColumnType.ORDINAL && labels.size() > 2 && Levels.truthValues(labels) == null) {
      throw new InputException(
          column
              + " holds text, whose order is unknown. List its levels from lowest to highest, as in "
              + Remedy.LEVELS.of(scan.name, Words.firstFew(List.copyOf(labels)))
              + ".");
    }
    return Levels.ofText(scan, type, labels);
  }

  private static InputException strayWord(ColumnScan scan) {
    int row = scan.words.nextSetBit(0);
    String word = scan.text(row).toLowerCase(Locale.ROOT).replaceFirst("^[-+−]", "");
    if (INFINITIES.contains(word)) {
      return scan.infinite(row);
    }
    String header =
        row == 0
            ? " If this row belongs to the header, remove it or set " + Remedy.SKIP_LINES + "."
            : "";
    return scan.error(
        row,
        "is not a number, but the column is numeric. Correct the cell, read it as missing with "
            + scan.missingOption(row)
            + ", or use "
            + scan.typeOption(ColumnType.CATEGORICAL)
            + "."
            + header);
  }

  private void warnOfSpellings(Column column) {
    Map<String, String> seen = new HashMap<>();
    for (String level : column.levels()) {
      String plain = Normalizer.normalize(level, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
      String twin =
          seen.put(plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain, level);
      if (twin != null) {
        remarks.warnings.add(
            "Column "
                + Words.quote(column.name())
                + " has both "
                + Words.quote(twin)
                + " and "
                + Words.quote(level)
                + ", which count as two categories. If they are one, spell them alike.");
        return;
      }
    }
  }

  /** How often each word occurs, and each number too if asked, in order of appearance. */
  private static Map<String, Integer> count(ColumnScan scan, boolean withNumbers) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (int row = 0; row < scan.values.length; row++) {
      if (withNumbers ? !scan.isMissing(row) : scan.words.get(row)) {
        counts.merge(scan.text(row), 1, Integer::sum);
      }
    }
    return counts;
  }

  /** Spares ordinary categories the cost of compiling the date patterns. */
  private static boolean hasDigit(Set<String> labels) {
    return labels.stream().anyMatch(label -> label.chars().anyMatch(Character::isDigit));
  }

  private static String keepAs(ColumnScan scan, ColumnType type) {
    return "To use it, add " + scan.typeOption(type) + ".";
  }

  private @Nullable Column leaveOut(ColumnScan scan, String reason, String remedy) {
    leftOut.add(new LeftOut(scan.name, reason, remedy));
    return null;
  }
}
