package org.fmcit.internal.screen;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fmcit.Seed;
import org.fmcit.internal.Ranks;
import org.fmcit.internal.message.Words;

/**
 * The rows of a sample, grouped by a column that may name the units of a panel, such as patients.
 * Rows of one unit are compared with those of the unit with the next number, so that a measurement
 * such as age, with which other columns change smoothly, does not pass for one.
 */
final class Units {
  private static final int MOST_CANDIDATES = 8;
  private static final int MOST_COLUMNS = 100;
  private static final int FEWEST_UNITS = 8;
  private static final int MOST_ROWS_UNNAMED = 12;
  private static final double LARGEST_RATIO = 0.87;
  private static final Set<String> NAMES =
      Set.of(
          "id",
          "pid",
          "uid",
          "userid",
          "patientid",
          "subjectid",
          "subject",
          "subj",
          "patient",
          "participant",
          "person",
          "respondent",
          "individual",
          "unit",
          "animal",
          "mouse",
          "rat",
          "firm",
          "company",
          "household",
          "user",
          "customer",
          "student",
          "pupil");

  private final Sample sample;
  private final Values unit;

  Units(Sample sample, Values unit) {
    this.sample = sample;
    this.unit = unit;
  }

  /** The columns that could name units, the likeliest first. */
  static List<Values> candidates(Sample sample) {
    return sample.columns().stream()
        .filter(column -> column.kinds() >= FEWEST_UNITS && column.kinds() <= column.present - 15)
        .filter(column -> column.isWhole() || isContiguous(column))
        .sorted(Comparator.comparing(column -> !isNamedAsUnit(column)))
        .limit(MOST_CANDIDATES)
        .toList();
  }

  /**
   * Whether the column is an identifier by its name or its pattern. A few large groups are ordinary
   * categories, which a test can condition on.
   */
  boolean isIdentifier() {
    if (isNamedAsUnit(unit) || compared().stream().anyMatch(this::numbersTheVisits)) {
      return true;
    }
    double pairs = Arrays.stream(unit.counts).mapToDouble(n -> n * (n - 1.0)).sum();
    double rowsOfUnit = 1 + pairs / unit.present / sample.share();
    double range = unit.distinct[unit.kinds() - 1] - unit.distinct[0];
    boolean pattern =
        unit.isNumeric()
            ? isContiguous(unit) || range * sample.share() <= 1.5 * unit.kinds()
            : Arrays.stream(unit.counts).distinct().count() == 1;
    return pattern && unit.kinds() >= 20 && rowsOfUnit <= MOST_ROWS_UNNAMED;
  }

  /** The columns in which the rows of one unit are alike. */
  List<String> alikeColumns() {
    double[] codes = Arrays.stream(unit.codes).asDoubleStream().toArray();
    int[] order = Ranks.order(codes, Ranks.permutation(codes.length, new Seed(0)));
    int[] starts = new int[unit.kinds() + 1];
    starts[0] = codes.length - unit.present;
    for (int code = 0; code < unit.kinds(); code++) {
      starts[code + 1] = starts[code] + unit.counts[code];
    }
    List<Likeness> all =
        compared().stream()
            .map(column -> compare(column, order, starts))
            .filter(one -> one.meanFar() >= 0.6 * meanDistance(one.column))
            .toList();
    return Values.names(Likeness.clearColumns(all, LARGEST_RATIO, compared().size()));
  }

  private Likeness compare(Values column, int[] order, int[] starts) {
    Likeness likeness = new Likeness(column);
    SplittableRandom random = new SplittableRandom(0);
    for (int code = 0; code + 1 < unit.kinds(); code++) {
      for (int at = starts[code]; at + 1 < starts[code + 1]; at++) {
        int stranger = order[random.nextInt(starts[code + 1], starts[code + 2])];
        likeness.add(
            column.distance(order[at], order[at + 1]), column.distance(order[at], stranger));
      }
    }
    return likeness;
  }

  /** The mean distance between rows that have nothing to do with each other. */
  private static double meanDistance(Values column) {
    int rows = column.codes.length;
    SplittableRandom random = new SplittableRandom(0);
    return IntStream.range(0, rows)
        .mapToDouble(row -> column.distance(row, random.nextInt(rows)))
        .filter(distance -> !Double.isNaN(distance))
        .average()
        .orElse(0);
  }

  private List<Values> compared() {
    return sample.columns().stream()
        .filter(column -> !column.name().equals(unit.name()))
        .limit(MOST_COLUMNS)
        .toList();
  }

  /** Whether no unit has a value twice, though chance would often bring that about. */
  private boolean numbersTheVisits(Values column) {
    double expected =
        sameValueChance(unit) * sameValueChance(column) * 0.5 * column.present * column.present;
    Set<Long> seen = new HashSet<>();
    return expected >= 15
        && IntStream.range(0, sample.size())
            .filter(row -> unit.codes[row] != Values.MISSING && column.codes[row] != Values.MISSING)
            .allMatch(row -> seen.add((long) unit.codes[row] * column.kinds() + column.codes[row]));
  }

  private static double sameValueChance(Values column) {
    double rows = column.codes.length;
    return Arrays.stream(column.counts).mapToDouble(n -> n * (n - 1.0)).sum() / (rows * rows);
  }

  private static boolean isContiguous(Values column) {
    return column.runs() <= column.kinds() + 1;
  }

  /** As patient or SubjectID, but not patient_age. */
  private static boolean isNamedAsUnit(Values column) {
    List<String> words = Words.ofName(column.name());
    int last = words.size() - 1;
    if (last > 0 && Set.of("no", "nr", "num", "number", "code", "name").contains(words.get(last))) {
      last--;
    }
    return last >= 0 && (NAMES.contains(words.get(last)) || words.get(0).equals("id"));
  }
}
