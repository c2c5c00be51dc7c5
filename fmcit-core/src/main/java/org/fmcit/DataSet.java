package org.fmcit;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fmcit.internal.screen.Screening;
import org.jspecify.annotations.Nullable;

/** An immutable table: columns of equal length with distinct names. */
public final class DataSet implements Serializable {
  private static final long serialVersionUID = 1L;

  private final List<Column> columns;
  private final List<String> names;
  private final Map<String, Integer> indices = new HashMap<>();

  /** Null in a data set that an earlier version serialised. */
  private final @Nullable List<String> sourceWarnings;

  /** Found on first use. Threads that race find the same. */
  private transient volatile @Nullable Screening screening;

  private DataSet(List<Column> columns) {
    this(columns, List.of());
  }

  private DataSet(List<Column> columns, List<String> sourceWarnings) {
    this.sourceWarnings = List.copyOf(sourceWarnings);
    if (columns.isEmpty()) {
      throw new InputException("The data set has no columns.");
    }
    this.columns = List.copyOf(columns);
    this.names = columns.stream().map(Column::name).toList();
    for (Column column : columns) {
      if (indices.put(column.name(), indices.size()) != null) {
        throw new InputException("Two columns are named '" + column.name() + "'. Rename one.");
      }
      if (column.size() != rowCount()) {
        throw new InputException(
            "Column '"
                + column.name()
                + "' has "
                + column.size()
                + " rows, but '"
                + names.get(0)
                + "' has "
                + rowCount()
                + ".");
      }
    }
  }

  /**
   * A table of these columns.
   *
   * @throws InputException if there are no columns, their lengths differ, or two share a name
   */
  public static DataSet of(List<Column> columns) {
    return new DataSet(columns);
  }

  /**
   * A table of these columns.
   *
   * @throws InputException if there are no columns, their lengths differ, or two share a name
   */
  public static DataSet of(Column... columns) {
    return new DataSet(List.of(columns));
  }

  /**
   * Numeric data as {@code rows[row][column]}, with NaN for a missing cell.
   *
   * @throws InputException if there are no names, two are the same, a row has another length, or a
   *     value is infinite
   */
  public static DataSet ofRows(List<String> names, double[][] rows) {
    for (int row = 0; row < rows.length; row++) {
      if (rows[row].length != names.size()) {
        throw new InputException(
            "Row "
                + (row + 1)
                + " has "
                + rows[row].length
                + " values, but there are "
                + names.size()
                + " names.");
      }
    }
    List<Column> columns = new ArrayList<>();
    for (String name : names) {
      int index = columns.size();
      columns.add(Column.numeric(name, Arrays.stream(rows).mapToDouble(r -> r[index]).toArray()));
    }
    return new DataSet(columns);
  }

  public int rowCount() {
    return columns.get(0).size();
  }

  public int columnCount() {
    return columns.size();
  }

  public List<Column> columns() {
    return columns;
  }

  public Column column(int index) {
    return columns.get(index);
  }

  public List<String> names() {
    return names;
  }

  /**
   * The position of a column.
   *
   * @throws InputException if there is no such column; it suggests the nearest
   */
  public int indexOf(String name) {
    Integer index = indices.get(name);
    if (index == null) {
      throw InputException.unknown("column", name, names);
    }
    return index;
  }

  /**
   * The query "x is independent of y given the others", by column names.
   *
   * @throws InputException if a name is not a column, x is y, or one of them is given
   */
  public Query query(String x, String y, String... given) {
    int[] set = Arrays.stream(given).mapToInt(this::indexOf).toArray();
    if (indexOf(x) == indexOf(y)) {
      throw new InputException("X and Y are both '" + x + "'. Name two different columns.");
    }
    for (String name : given) {
      if (name.equals(x) || name.equals(y)) {
        throw new InputException(
            "'" + name + "' is both tested and in the conditioning set. Take it out of the set.");
      }
    }
    return Query.of(indexOf(x), indexOf(y), set);
  }

  /**
   * These columns, in this order. Their values are shared, not copied.
   *
   * @throws InputException if none is selected, or one twice
   */
  public DataSet selectColumns(int... selected) {
    return new DataSet(Arrays.stream(selected).mapToObj(columns::get).toList());
  }

  /** These rows, in this order. */
  public DataSet selectRows(int... rows) {
    return new DataSet(columns.stream().map(column -> column.selectRows(rows)).toList());
  }

  /**
   * What may spoil a search of these data, such as a column that recodes another, rows that depend
   * on their neighbours or a number that stands for a missing cell. Each warning names the columns
   * and the way out. A clean table has none. docs/data.md lists the checks, which run once.
   */
  public List<String> warnings() {
    Stream<String> first = sourceWarnings == null ? Stream.of() : sourceWarnings.stream();
    return Stream.concat(first, screening().warnings().stream()).distinct().toList();
  }

  /**
   * The same data with warnings from their source, such as a file, which replace any given before.
   * They precede those that the checks find, and a selection of rows or columns drops them.
   */
  public DataSet withSourceWarnings(List<String> warnings) {
    DataSet copy = new DataSet(columns, warnings);
    copy.screening = screening;
    return copy;
  }

  /**
   * The columns that the checks of {@link #warnings} found to be functions of others. Twins are
   * listed in both directions, and each member of a linear relation is listed.
   */
  public List<Determination> determinations() {
    return screening().determinations();
  }

  private Screening screening() {
    Screening found = screening;
    if (found == null) {
      found = Screening.of(this);
      screening = found;
    }
    return found;
  }

  /** The rows in which no cell is missing. */
  public int[] completeRows() {
    boolean[] incomplete = new boolean[rowCount()];
    for (Column column : columns) {
      for (int row = 0; column.missingCount() > 0 && row < incomplete.length; row++) {
        incomplete[row] |= Double.isNaN(column.get(row));
      }
    }
    return IntStream.range(0, incomplete.length).filter(row -> !incomplete[row]).toArray();
  }
}
