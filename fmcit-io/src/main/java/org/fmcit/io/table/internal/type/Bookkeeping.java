package org.fmcit.io.table.internal.type;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.fmcit.internal.message.Words;

/**
 * Recognises numbers that only keep the books: identifiers, row numbers and dates. Values alone
 * cannot tell them from years, doses or ranks, so the name has to agree.
 */
final class Bookkeeping {
  private static final Set<String> IDENTIFIERS =
      Set.of(
          "id",
          "uid",
          "uuid",
          "identifier",
          "rowid",
          "rownames",
          "userid",
          "patientid",
          "subjectid",
          "sampleid",
          "customerid",
          "passengerid",
          "seqn");
  private static final Set<String> COUNTERS =
      Set.of(
          "#",
          "index",
          "idx",
          "row",
          "no",
          "nr",
          "obs",
          "observation",
          "case",
          "record",
          "subject",
          "patient",
          "participant",
          "respondent",
          "sample");
  private static final Set<String> DATES = Set.of("date", "datetime", "timestamp", "datum");

  private Bookkeeping() {}

  /** Whether a name is such as id, patient_id or OrderID, but not lipid. */
  static boolean namesIdentifier(String name) {
    List<String> words = Words.ofName(name);
    return !words.isEmpty()
        && (IDENTIFIERS.contains(words.get(0))
            || IDENTIFIERS.contains(words.get(words.size() - 1)));
  }

  /** Whether a name is what pandas, Arrow or readr call a column that had none. */
  static boolean namesNothing(String name) {
    return name.isEmpty()
        || name.startsWith("Unnamed: 0")
        || name.startsWith("__index_level_")
        || name.equals("...1");
  }

  static boolean isIdentifier(String name, double[] values) {
    if (namesIdentifier(name)) {
      double[] present = Arrays.stream(values).filter(v -> !Double.isNaN(v)).toArray();
      return areWhole(present)
          && present.length > 2
          && Arrays.stream(present).distinct().count() >= 0.9 * present.length;
    }
    List<String> words = Words.ofName(name);
    boolean numbered =
        words.size() == 2 && Set.of("no", "nr", "num", "number").contains(words.get(1));
    return (words.size() == 1 || numbered) && COUNTERS.contains(words.get(0)) && countsRows(values);
  }

  /** Whether the values are 0, 1, 2, ... or 1, 2, 3, ... */
  static boolean countsRows(double[] values) {
    for (int row = 0; row < values.length; row++) {
      if (values[row] != values[0] + row) {
        return false;
      }
    }
    return values.length > 2 && (values[0] == 0 || values[0] == 1);
  }

  /** Whether a column named as a date holds spreadsheet serials, yyyymmdd or Unix times. */
  static boolean isDate(String name, double[] values) {
    List<String> words = Words.ofName(name);
    if (words.isEmpty()
        || words.contains("to")
        || !(DATES.contains(words.get(0)) || DATES.contains(words.get(words.size() - 1)))) {
      return false;
    }
    return Arrays.stream(values)
        .allMatch(
            v -> Double.isNaN(v) || (v > 3_000 && v < 60_000) || (v > 18e6 && v < 22e6) || v > 5e8);
  }

  static boolean areWhole(double[] values) {
    for (double value : values) {
      if (!Double.isNaN(value) && value != Math.rint(value)) {
        return false;
      }
    }
    return true;
  }
}
