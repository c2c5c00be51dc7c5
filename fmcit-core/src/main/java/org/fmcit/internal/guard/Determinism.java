package org.fmcit.internal.guard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.fmcit.Column;
import org.fmcit.DataSet;
import org.fmcit.Determination;
import org.fmcit.Seed;
import org.fmcit.internal.Lazy;

/**
 * Finds out whether some columns determine another. The checks of the table know its twins and its
 * sums. This adds what only a query can suggest: functions of categories, cuts and curves of one
 * number, and products. Each check gives up at the first rows that refute it.
 */
final class Determinism {
  /** With fewer rows to a cell, a column may be constant in each for lack of rows. */
  private static final int ROWS_A_CELL = 3;

  /** A function of one number may turn or jump this often, with so many rows for each time. */
  private static final int MOST_TURNS = 16;

  private static final int ROWS_A_TURN = 10;
  private static final int MOST_SORTED_ROWS = 2000;
  private static final int PRODUCT_ROWS = 64;

  /** The share of a logarithm's variance that rounding may leave of a product. */
  private static final double ROUNDING = 1e-4;

  private record Relation(int column, int[] by) {}

  private final DataSet data;
  private final List<Relation> known;
  private final List<Lazy<Optional<FewValues>>> fewValues;
  private final List<Lazy<int[]>> sortedRows;
  private final List<Lazy<Boolean>> positive;

  Determinism(DataSet data, List<Determination> determinations) {
    this.data = data;
    known =
        determinations.stream()
            .map(
                d ->
                    new Relation(
                        data.indexOf(d.column()),
                        d.by().stream().mapToInt(data::indexOf).toArray()))
            .toList();
    fewValues = ofEach(data, FewValues::of);
    sortedRows = ofEach(data, Determinism::sortedRows);
    positive =
        ofEach(
            data,
            column -> IntStream.range(0, column.size()).noneMatch(row -> column.get(row) <= 0));
  }

  private static <T> List<Lazy<T>> ofEach(DataSet data, Function<Column, T> property) {
    return data.columns().stream()
        .map(column -> new Lazy<T>(() -> property.apply(column)))
        .toList();
  }

  Optional<FewValues> fewValues(int column) {
    return fewValues.get(column).get();
  }

  /** Whether a column that varies is a function of the given ones. */
  boolean isDetermined(int column, int[] given) {
    return !data.column(column).isConstant()
        && (followsFromKnown(column, given)
            || isFunctionOfCategories(column, given)
            || Arrays.stream(given).anyMatch(number -> isFunctionOfNumber(column, number))
            || isProduct(column, given));
  }

  private boolean followsFromKnown(int column, int[] given) {
    BitSet fixed = new BitSet();
    Arrays.stream(given).forEach(fixed::set);
    for (int before = 0; before < fixed.cardinality(); ) {
      before = fixed.cardinality();
      for (Relation relation : known) {
        if (Arrays.stream(relation.by()).allMatch(fixed::get)) {
          fixed.set(relation.column());
        }
      }
    }
    return fixed.get(column);
  }

  private boolean isFunctionOfCategories(int column, int[] given) {
    List<FewValues> categories = new ArrayList<>();
    for (int condition : given) {
      fewValues(condition).ifPresent(categories::add);
    }
    if (categories.isEmpty()) {
      return false;
    }
    Column end = data.column(column);
    Map<Long, Double> valueOfCell = new HashMap<>();
    int rows = 0;
    for (int row = 0; row < end.size(); row++) {
      long cell = 0;
      boolean complete = !Double.isNaN(end.get(row));
      for (FewValues category : categories) {
        complete &= category.codes()[row] >= 0;
        cell = cell * category.count() + category.codes()[row];
      }
      if (complete) {
        rows++;
        Double first = valueOfCell.putIfAbsent(cell, end.get(row));
        if (first != null && first != end.get(row)) {
          return false;
        }
      }
    }
    return rows > 0 && rows >= ROWS_A_CELL * valueOfCell.size();
  }

  /** Whether the column, in the order of the number, rises and falls only a few times. */
  private boolean isFunctionOfNumber(int column, int number) {
    if (fewValues(number).isPresent()) {
      return false;
    }
    Column end = data.column(column);
    int[] rows = sortedRows.get(number).get();
    double last = Double.NaN;
    double direction = 0;
    int turns = 0;
    for (int i = 0; i < rows.length && turns <= MOST_TURNS; i++) {
      double value = end.get(rows[i]);
      double step = Math.signum(value - last);
      if (Math.abs(step) == 1) {
        turns += step == direction ? 0 : 1;
        direction = step;
      }
      last = Double.isNaN(value) ? last : value;
    }
    if (turns == 0 || turns > MOST_TURNS) {
      return false;
    }
    int[] complete = Arrays.stream(rows).filter(row -> !Double.isNaN(end.get(row))).toArray();
    // A rare event turns seldom by chance.
    int varying =
        fewValues(column).map(few -> few.rowsOffTheMode(complete)).orElse(complete.length);
    return varying >= ROWS_A_TURN * turns;
  }

  /** Ties are shuffled, since the table may be sorted by the other column. */
  private static int[] sortedRows(Column column) {
    int count = Math.min(column.size(), MOST_SORTED_ROWS);
    return Arrays.stream(
            new PermutationSampler(new Seed(0).random(), column.size(), count).sample())
        .filter(row -> !Double.isNaN(column.get(row)))
        .boxed()
        .sorted(Comparator.comparingDouble(column::get))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Whether the column's logarithm is linear in those of the positive conditions. */
  private boolean isProduct(int column, int[] given) {
    if (given.length < 2 || fewValues(column).isPresent() || !isPositive(column)) {
      return false;
    }
    int[] columns =
        IntStream.concat(Arrays.stream(given).filter(this::isPositive), IntStream.of(column))
            .toArray();
    int[] rows =
        IntStream.range(0, data.rowCount())
            .filter(
                row -> Arrays.stream(columns).noneMatch(c -> Double.isNaN(data.column(c).get(row))))
            .limit(PRODUCT_ROWS)
            .toArray();
    if (columns.length < 3 || rows.length < ROWS_A_CELL * columns.length) {
      return false;
    }
    List<RealVector> basis =
        new ArrayList<>(List.of(new ArrayRealVector(rows.length, 1).unitVector()));
    boolean explained = false;
    for (int c : columns) {
      RealVector rest =
          new ArrayRealVector(
              Arrays.stream(rows).mapToDouble(row -> Math.log(data.column(c).get(row))).toArray(),
              false);
      double spread = 0;
      for (RealVector unit : basis) {
        rest.combineToSelf(1, -rest.dotProduct(unit), unit);
        spread = Math.max(spread, rest.dotProduct(rest));
      }
      explained = rest.dotProduct(rest) < ROUNDING * spread;
      if (!explained && spread > 0) {
        basis.add(rest.unitVector());
      }
    }
    return explained;
  }

  private boolean isPositive(int column) {
    return positive.get(column).get();
  }
}
