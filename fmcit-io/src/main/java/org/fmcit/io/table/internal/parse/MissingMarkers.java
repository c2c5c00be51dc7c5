package org.fmcit.io.table.internal.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fmcit.internal.message.Words;
import org.fmcit.io.table.internal.ReadOptions;

/** The cells that stand for "no value". */
public final class MissingMarkers {
  /** "None" and "-" are not among them, since they are often real categories. */
  static final List<String> USUAL =
      List.of(
          "", "NA", "N/A", "n/a", "NaN", "nan", "NAN", "-nan", "null", "NULL", "Null", "*", "?",
          ".", "#N/A", "#NA", "#NULL!", "<NA>", "NaT", "\\N");

  private final Set<String> markers = new HashSet<>();
  private final List<Double> numbers = new ArrayList<>();

  public MissingMarkers(ReadOptions options) {
    this(USUAL, options);
  }

  /** Only the markers that the user added, for a file that has missing cells of its own. */
  public static MissingMarkers added(ReadOptions options) {
    return new MissingMarkers(List.of(), options);
  }

  private MissingMarkers(List<String> usual, ReadOptions options) {
    markers.addAll(usual);
    markers.removeAll(options.plainValues);
    for (String marker : options.missingMarkers) {
      markers.add(Words.normal(marker.strip()));
      FormattedNumber number = FormattedNumber.parse(marker.strip());
      double value = Double.isNaN(number.withPoint()) ? number.withComma() : number.withPoint();
      if (!Double.isNaN(value)) {
        numbers.add(value);
      }
    }
  }

  public boolean contains(String cell) {
    return cell.isEmpty() || markers.contains(cell);
  }

  /** Whether a marker is a number, such as -999, which then also stands for -999.0. */
  public boolean hasNumbers() {
    return !numbers.isEmpty();
  }

  public boolean contains(double value) {
    for (double number : numbers) {
      if (number == value) {
        return true;
      }
    }
    return false;
  }
}
