package org.fmcit.io.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fmcit.Column;
import org.fmcit.ColumnType;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.internal.Phrases;
import org.fmcit.internal.message.Words;
import org.fmcit.io.internal.text.Remarks;
import org.fmcit.io.table.TableSummary.LeftOut;
import org.fmcit.io.table.TableSummary.Variable;

/** Chooses the columns and rows of a frame, and sums up the result. */
final class Assembler {
  private final Frame frame;
  private final ReadOptions options;
  private final Remarks remarks;
  private final String source;
  private final List<LeftOut> leftOut = new ArrayList<>();

  Assembler(Frame frame, ReadOptions options, Remarks remarks) {
    this.frame = frame;
    this.options = options;
    this.remarks = remarks;
    this.source = frame.grid().source();
  }

  /** The delimiter, a tab for a sheet, hints at the decimal mark. */
  LoadedTable assemble(String name, String sha256, char delimiter) {
    DataSet data = withoutConstants(typed(delimiter));
    DataSet used = usedRows(data);
    data = used.rowCount() == data.rowCount() ? data : withoutConstants(used.columns());
    List<Variable> variables = new ArrayList<>();
    List<String> sparse = new ArrayList<>();
    for (Column column : data.columns()) {
      variables.add(
          new Variable(
              column.name(), column.type(), column.levels().size(), column.missingCount()));
      if (2L * column.missingCount() > column.size()) {
        sparse.add(column.name());
      }
    }
    if (!sparse.isEmpty()) {
      remarks.warnings.add(
          "More than half of the cells are missing in "
              + Words.list(sparse)
              + ". Consider --drop.");
    }
    if (data.completeRows().length < data.rowCount()) {
      remarks.notes.add(
          "Each test uses the rows that are complete in its own columns. --drop-incomplete gives all tests the same rows.");
    }
    warnOfTotals(data);
    data = data.withSourceWarnings(remarks.warnings);
    return new LoadedTable(
        data,
        new TableSummary(
            name,
            sha256,
            String.join(", ", remarks.format),
            data.rowCount(),
            variables,
            leftOut,
            remarks.notes,
            data.warnings()));
  }

  private List<Column> typed(char delimiter) {
    List<String> names = completedNames();
    MissingMarkers missing = new MissingMarkers(options);
    Deque<ColumnScan> scans = new ArrayDeque<>();
    for (int column : chosen(names)) {
      scans.add(new ColumnScan(frame, column, names.get(column), missing));
    }
    int first = 0;
    while (first < names.size() && names.get(first).isEmpty()) {
      first++;
    }
    ColumnTyper typer =
        new ColumnTyper(
            options,
            new DecimalMarks(List.copyOf(scans), options, delimiter, remarks),
            remarks,
            leftOut);
    List<Column> columns = new ArrayList<>();
    // Each scan is let go once it is a column, so the numbers are not held twice.
    for (ColumnScan scan = scans.poll(); scan != null; scan = scans.poll()) {
      String written = frame.names().get(scan.index);
      Column column =
          typer.type(
              scan,
              Bookkeeping.namesNothing(written) && (scan.index == first || !written.isEmpty()));
      if (column != null) {
        columns.add(column);
        if (written.isEmpty()) {
          remarks.notes.add(
              "Column " + (scan.index + 1) + " has no name and is called " + scan.name + ".");
        }
      }
    }
    return columns;
  }

  /** A name for every column that holds anything. */
  private List<String> completedNames() {
    List<String> names = new ArrayList<>(frame.names());
    Set<String> taken = new HashSet<>(names);
    for (int column = 0; column < names.size(); column++) {
      if (names.get(column).isEmpty() && !isEmpty(column)) {
        String name = "column" + (column + 1);
        while (!taken.add(name)) {
          name += "_";
        }
        names.set(column, name);
      }
    }
    return names;
  }

  private boolean isEmpty(int column) {
    for (int row : frame.rows()) {
      if (!frame.grid().isEmpty(row, column)) {
        return false;
      }
    }
    return true;
  }

  private List<Integer> chosen(List<String> names) {
    requireKnown(options.chosen, names);
    requireKnown(options.dropped, names);
    requireKnown(options.types.keySet(), names);
    Set<String> wanted = new HashSet<>(options.chosen);
    Set<String> dropped = new HashSet<>(options.dropped);
    Map<String, Integer> positions = new HashMap<>();
    for (int column = 0; column < names.size(); column++) {
      String name = names.get(column);
      if (dropped.contains(name)) {
        leftOut.add(new LeftOut(name, "named in --drop", "Take it out of --drop."));
      } else if (!name.isEmpty() && !wanted.isEmpty() && !wanted.contains(name)) {
        leftOut.add(new LeftOut(name, "not in --columns", "Add it to --columns."));
      } else if (!name.isEmpty() && positions.putIfAbsent(name, column) != null) {
        throw new InputException(
            source
                + ": the name "
                + Words.quote(name)
                + " is a duplicate, in columns "
                + (names.indexOf(name) + 1)
                + " and "
                + (column + 1)
                + ". Rename one, or add --no-header if the row holds data.");
      }
    }
    List<Integer> chosen = new ArrayList<>();
    for (String name : wanted.isEmpty() ? names : options.chosen) {
      Integer position = positions.remove(name);
      if (position != null) {
        chosen.add(position);
      }
    }
    return chosen;
  }

  private static void requireKnown(Collection<String> named, List<String> names) {
    Set<String> known = new HashSet<>(names);
    for (String name : named) {
      if (name.isEmpty() || !known.contains(name)) {
        throw InputException.unknown(
            "column", name, names.stream().filter(n -> !n.isEmpty()).toList());
      }
    }
  }

  private DataSet withoutConstants(List<Column> columns) {
    List<Column> varying = new ArrayList<>();
    for (Column column : columns) {
      if (!column.isConstant()) {
        varying.add(column);
      } else if (options.isNamed(column.name())) {
        varying.add(column);
        remarks.notes.add(
            "Column "
                + Words.quote(column.name())
                + " is constant, and so independent of everything.");
      } else {
        String type = column.type() == ColumnType.NUMERIC ? "numeric" : "categorical";
        leftOut.add(
            new LeftOut(
                column.name(),
                "constant",
                "To use it, add " + Words.typeOption(column.name(), type) + "."));
      }
    }
    if (varying.isEmpty()) {
      List<String> reasons =
          leftOut.stream().map(c -> Words.quote(c.name()) + " (" + c.reason() + ")").toList();
      throw new InputException(
          source
              + " has "
              + Phrases.count(frame.rows().length, "row")
              + " and no column to use. Left out: "
              + Words.list(reasons)
              + ". Check --delimiter and --sheet, or keep columns with --type.");
    }
    return DataSet.of(varying);
  }

  /** A row of NA is dropped like a row of empty cells, so that both dialects give one table. */
  private DataSet usedRows(DataSet data) {
    int[] gaps = new int[data.rowCount()];
    for (Column column : data.columns()) {
      for (int row = 0; column.missingCount() > 0 && row < gaps.length; row++) {
        gaps[row] += Double.isNaN(column.get(row)) ? 1 : 0;
      }
    }
    int allowed = options.completeRowsOnly ? 0 : data.columnCount() - 1;
    int[] rows = new int[gaps.length];
    int count = 0;
    for (int row = 0; row < gaps.length; row++) {
      if (gaps[row] <= allowed) {
        rows[count++] = row;
      }
    }
    if (count == gaps.length) {
      return data;
    }
    if (count == 0) {
      throw new InputException(
          source
              + " has a missing cell in every row. Do without --drop-incomplete, or --drop the emptiest columns.");
    }
    remarks.notes.add(
        "Dropped "
            + Phrases.count(gaps.length - count, "row")
            + (options.completeRowsOnly ? " with a missing cell." : " without values."));
    return DataSet.of(
        data.selectRows(Arrays.copyOf(rows, count)).columns().stream()
            .map(Levels::withoutUnused)
            .toList());
  }

  /** A row of sums without a label would be one huge outlier. */
  private void warnOfTotals(DataSet data) {
    int last = data.rowCount() - 1;
    int sums = 0;
    for (Column column : data.columns()) {
      if (column.type() == ColumnType.NUMERIC && !Double.isNaN(column.get(last))) {
        double sum = 0;
        int terms = 0;
        for (int row = 0; row < last; row++) {
          sum += Double.isNaN(column.get(row)) ? 0 : column.get(row);
          terms += Math.abs(column.get(row)) > 0 ? 1 : 0;
        }
        sums += terms > 4 && Math.abs(sum - column.get(last)) < 1e-4 * Math.abs(sum) ? 1 : 0;
      }
    }
    if (sums >= Math.max(2, data.columnCount() / 2)) {
      remarks.warnings.add(
          "The last row holds the sums of the rows above it. If it is a row of totals, remove it.");
    }
  }
}
