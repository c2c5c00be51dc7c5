package org.fmcit;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** An immutable table: columns of equal length with distinct names. */
public final class DataSet implements Serializable {
  private static final long serialVersionUID = 1L;

  private final List<Column> columns;
  private final List<String> names;
  private final Map<String, Integer> indices = new HashMap<>();

  private DataSet(List<Column> columns) {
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

  public static DataSet of(List<Column> columns) {
    return new DataSet(columns);
  }

  public static DataSet of(Column... columns) {
    return new DataSet(List.of(columns));
  }

  /** Numeric data as {@code rows[row][column]}, with NaN for a missing cell. */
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

  /** The position of a column. An unknown name is refused with the nearest match. */
  public int indexOf(String name) {
    Integer index = indices.get(name);
    if (index == null) {
      throw InputException.unknown("column", name, names);
    }
    return index;
  }

  /** The query "x is independent of y given the others", by column names. */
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

  /** These columns, in this order. Their values are shared, not copied. */
  public DataSet selectColumns(int... selected) {
    return new DataSet(Arrays.stream(selected).mapToObj(columns::get).toList());
  }

  /** These rows, in this order. */
  public DataSet selectRows(int... rows) {
    return new DataSet(columns.stream().map(column -> column.selectRows(rows)).toList());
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
