package org.fmcit.internal.strength;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fmcit.Column;
import org.fmcit.DataSet;
import org.fmcit.Seed;
import org.fmcit.internal.ContentOrder;
import org.fmcit.internal.Interrupts;
import org.fmcit.internal.Ranks;
import org.fmcit.internal.Tails;
import org.fmcit.search.Strength;
import org.jspecify.annotations.Nullable;

/**
 * Measures edges on one table. It keeps the latest child's regression, so ask about a child's edges
 * one after another. It is not thread-safe.
 */
public final class Measurer {
  private static final int FIRST_ROWS = 2_000;

  /** An edge that is weaker than {@link #WEAK} on the first rows is measured again on these. */
  private static final int MOST_ROWS = 16_000;

  private static final double WEAK = 0.02;
  private static final int FEWEST_ROWS = 10;
  private static final int FEWEST_ROWS_PER_OTHER_PARENT = 5;

  private final DataSet data;
  private final int[] rowOrder;
  private final int[] placeByContents;
  private final Map<Integer, double[]> quantiles = new HashMap<>();

  /** The columns on the first rows, which all families without gaps share. */
  private final @Nullable Scored[] shared;

  private final Map<Integer, Family> latestBySize = new HashMap<>();
  private List<Integer> latestColumns = List.of();

  public Measurer(DataSet data) {
    this.data = data;
    rowOrder = rowOrder(data);
    shared = new Scored[data.columnCount()];
    placeByContents = new int[data.columnCount()];
    int place = 0;
    for (int column : ContentOrder.columns(data)) {
      placeByContents[column] = place++;
    }
  }

  /** The fixed random order in which rows are taken. */
  public static int[] rowOrder(DataSet data) {
    return Ranks.permutation(data.rowCount(), new Seed(0).derive("report sample"));
  }

  /** Whether the first column comes before the second in an order that follows their contents. */
  public boolean precedes(int a, int b) {
    return placeByContents[a] < placeByContents[b];
  }

  /** Implements {@link Strength#of}, for distinct columns. */
  public Optional<Strength> measure(int from, int to, int[] others) {
    List<Integer> columns = byContents(to, from, others);
    int[] rows = completeRows(columns, FIRST_ROWS);
    while (rows.length < FEWEST_ROWS + FEWEST_ROWS_PER_OTHER_PARENT * (columns.size() - 2)) {
      if (columns.size() == 2) {
        return Optional.empty();
      }
      columns.remove(emptiest(columns, from));
      rows = completeRows(columns, FIRST_ROWS);
    }
    int parent = columns.indexOf(from) - 1;
    Family.Measure measure = family(columns, rows).measure(parent);
    if (measure.value() < WEAK && rows.length == FIRST_ROWS) {
      rows = completeRows(columns, MOST_ROWS);
      measure = family(columns, rows).measure(parent);
    }
    List<String> given = new ArrayList<>();
    for (int other : others) {
      if (columns.contains(other)) {
        given.add(data.column(other).name());
      }
    }
    String cause = data.column(from).name();
    String effect = data.column(to).name();
    return Optional.of(
        new Strength(cause, effect, given, measure.value(), measure.shape(), rows.length));
  }

  /** The relation behind a strength that was measured on this table. */
  public Relation relation(Strength strength) {
    int from = data.indexOf(strength.from());
    int[] others = strength.given().stream().mapToInt(data::indexOf).toArray();
    List<Integer> columns = byContents(data.indexOf(strength.to()), from, others);
    Family family = family(columns, completeRows(columns, strength.rows()));
    return new Relation(
        family, columns.indexOf(from) - 1, columns.stream().map(data::column).toList());
  }

  /** The child, and then its parents. */
  private List<Integer> byContents(int child, int parent, int[] others) {
    List<Integer> columns = new ArrayList<>(List.of(child, parent));
    for (int other : others) {
      int place = columns.size();
      while (place > 1 && precedes(other, columns.get(place - 1))) {
        place--;
      }
      columns.add(place, other);
    }
    return columns;
  }

  /** The place of the other parent with the most missing cells. */
  private int emptiest(List<Integer> columns, int from) {
    int emptiest = -1;
    int most = -1;
    for (int place = 1; place < columns.size(); place++) {
      int missing = data.column(columns.get(place)).missingCount();
      if (columns.get(place) != from && missing > most) {
        emptiest = place;
        most = missing;
      }
    }
    return emptiest;
  }

  private List<Column> withGaps(List<Integer> columns) {
    List<Column> gappy = new ArrayList<>();
    for (int column : columns) {
      if (data.column(column).missingCount() > 0) {
        gappy.add(data.column(column));
      }
    }
    return gappy;
  }

  private int[] completeRows(List<Integer> columns, int most) {
    List<Column> gappy = withGaps(columns);
    int[] rows = Arrays.copyOf(rowOrder, Math.min(most, rowOrder.length));
    if (gappy.isEmpty()) {
      return rows;
    }
    int count = 0;
    for (int i = 0; i < rowOrder.length && count < rows.length; i++) {
      boolean complete = true;
      for (int c = 0; c < gappy.size() && complete; c++) {
        complete = !Double.isNaN(gappy.get(c).get(rowOrder[i]));
      }
      if (complete) {
        rows[count++] = rowOrder[i];
      }
    }
    return Arrays.copyOf(rows, count);
  }

  private Family family(List<Integer> columns, int[] rows) {
    if (!columns.equals(latestColumns)) {
      latestColumns = List.copyOf(columns);
      latestBySize.clear();
    }
    Family family = latestBySize.get(rows.length);
    if (family == null) {
      Interrupts.check();
      boolean shares = rows.length <= FIRST_ROWS && withGaps(columns).isEmpty();
      Scored[] parents = new Scored[columns.size() - 1];
      for (int p = 0; p < parents.length; p++) {
        parents[p] = scored(columns.get(p + 1), rows, shares);
      }
      family = Family.of(rows, scored(columns.get(0), rows, shares), parents);
      latestBySize.put(rows.length, family);
    }
    return family;
  }

  private Scored scored(int column, int[] rows, boolean shares) {
    Scored scored = shares ? shared[column] : null;
    if (scored == null) {
      scored = new Scored(data.column(column), rows, quantiles(rows.length));
      if (shares) {
        shared[column] = scored;
      }
    }
    return scored;
  }

  private double[] quantiles(int rows) {
    double[] scores = quantiles.get(rows);
    if (scores == null) {
      scores = new double[rows];
      for (int i = 0; i < rows / 2; i++) {
        scores[i] = Tails.normalQuantile((i + 0.5) / rows);
        scores[rows - 1 - i] = -scores[i];
      }
      quantiles.put(rows, scores);
    }
    return scores;
  }
}
