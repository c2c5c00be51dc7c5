package org.fmcit.io.table.internal.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.fmcit.InputException;
import org.fmcit.internal.message.Remedy;
import org.fmcit.internal.message.Words;
import org.fmcit.io.internal.text.Grid;

/** Tells names from data, by comparing a row with a sample of the rows below it. */
final class HeaderFinder {
  private static final int SAMPLE = 30;

  private final Grid grid;
  private final MissingMarkers missing;
  private final NumberScanner scanner = new NumberScanner();
  private final int[] sample;
  private final boolean[] numeric;
  private boolean fractions;

  /** The numbers, and the count of words, that a row has in the columns of numbers. */
  private record Profile(List<Double> numbers, int words) {}

  /** Samples the rows from {@code first} on. */
  HeaderFinder(Grid grid, int first, int width, MissingMarkers missing) {
    this.grid = grid;
    this.missing = missing;
    int rows = Math.max(0, grid.rows() - first);
    sample = new int[Math.min(rows, SAMPLE)];
    for (int i = 0; i < sample.length; i++) {
      sample[i] = grid.rows() - 1 - (int) ((long) i * rows / sample.length);
    }
    numeric = new boolean[width];
    for (int column = 0; column < width; column++) {
      int numbers = 0;
      int words = 0;
      for (int row : sample) {
        if (scanner.scan(grid, row, column)) {
          numbers++;
          fractions |= scanner.value() != Math.rint(scanner.value());
        } else if (!missing.contains(grid.text(row, column))) {
          words++;
        }
      }
      numeric[column] = numbers > 0 && numbers >= words;
    }
  }

  /** Whether a row has words, and no numbers, where the data have numbers. */
  boolean isWordy(int row) {
    Profile profile = profile(row, 0);
    return profile.words() > 0 && profile.numbers().isEmpty();
  }

  /** Whether a row holds units, such as "kg" and "(years)". */
  boolean isUnits(int row) {
    if (!isWordy(row)) {
      return false;
    }
    Pattern unit =
        Pattern.compile(
            "[(\\[].*[)\\]]|-+|.*[%°µμ²³\\p{Sc}].*|\\w{1,4}/\\w{1,4}|[kcmn]?(g|m|l|L|s|V|W|J|Pa|Hz|mol)|h|min|sec|days?|years?|mmHg|hPa|ppm|bpm|EUR|USD|pcs|units?");
    int units = 0;
    for (int column = 0; column < numeric.length; column++) {
      String cell = grid.text(row, column);
      units += cell.length() < 40 && unit.matcher(cell).matches() ? 1 : 0;
    }
    return units >= 2 && 2 * units >= grid.filled(row);
  }

  /**
   * Whether a row holds names.
   *
   * @param shift 1 if the row lacks the first column, else 0
   * @throws InputException if it could as well hold data
   */
  boolean isHeader(int row, int shift) {
    Profile profile = profile(row, shift);
    List<Double> numbers = profile.numbers();
    if (sample.length == 0) {
      return !scanner.scan(grid, row, 0);
    }
    if (numbers.isEmpty()) {
      return profile.words() > 0 || !repeatsBelow(row, shift);
    }
    if (profile.words() > 0) {
      if (profile.words() >= numbers.size() || isSorted(numbers)) {
        return true;
      }
      throw undecided(row);
    }
    if (!isSeries(numbers) || isSeries(profile(row + 1, 0).numbers())) {
      return false;
    }
    if (numbers.size() >= 4 || fractions || numbers.get(0) >= 1800) {
      return true;
    }
    if (numbers.get(0) == 0 && numbers.get(1) == 1) {
      throw undecided(row);
    }
    return false;
  }

  private InputException undecided(int row) {
    return grid.error(
        row,
        "this row, which starts with "
            + Words.quote(grid.firstText(row))
            + ", could hold names or data. Say which, with "
            + Remedy.HEADER
            + " or "
            + Remedy.NO_HEADER
            + ".");
  }

  private Profile profile(int row, int shift) {
    List<Double> numbers = new ArrayList<>();
    int words = 0;
    for (int column = shift; column < numeric.length; column++) {
      if (numeric[column] && scanner.scan(grid, row, column - shift)) {
        numbers.add(scanner.value());
      } else if (numeric[column] && !missing.contains(grid.text(row, column - shift))) {
        words++;
      }
    }
    return new Profile(numbers, words);
  }

  /** Categories recur in their columns; names do not. */
  private boolean repeatsBelow(int row, int shift) {
    int balance = 0;
    for (int column = shift; column < numeric.length; column++) {
      Set<String> below = new HashSet<>();
      boolean categories = false;
      for (int other : sample) {
        String cell = grid.text(other, column);
        categories |= other > row && !missing.contains(cell) && !below.add(cell);
      }
      balance += below.contains(grid.text(row, column - shift)) ? 1 : categories ? -1 : 0;
    }
    return balance > 0;
  }

  private static boolean isSorted(List<Double> numbers) {
    for (int i = 2; i < numbers.size(); i++) {
      if ((numbers.get(i) - numbers.get(i - 1)) * (numbers.get(1) - numbers.get(0)) <= 0) {
        return false;
      }
    }
    return true;
  }

  /** Whole numbers in equal steps, as in the 0, 1, 2 of pandas or a row of years. */
  private static boolean isSeries(List<Double> numbers) {
    if (numbers.size() < 2) {
      return false;
    }
    double start = numbers.get(0);
    double step = numbers.get(1) - start;
    for (int i = 2; i < numbers.size(); i++) {
      if (numbers.get(i) != start + i * step) {
        return false;
      }
    }
    boolean usual = step == 1 && (start == 0 || (start >= 1800 && start <= 2100));
    return start >= 0
        && step > 0
        && start % 1 == 0
        && step % 1 == 0
        && (usual || numbers.size() >= 4 || (numbers.size() == 3 && start >= 1800));
  }
}
