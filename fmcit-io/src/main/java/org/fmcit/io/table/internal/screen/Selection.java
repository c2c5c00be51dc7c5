package org.fmcit.io.table.internal.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fmcit.Column;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.internal.Phrases;
import org.fmcit.internal.message.Remedy;
import org.fmcit.internal.message.Words;
import org.fmcit.internal.screen.RepeatedRows;
import org.fmcit.io.internal.text.Remarks;
import org.fmcit.io.table.TableSummary.LeftOut;
import org.fmcit.io.table.internal.ReadOptions;
import org.fmcit.io.table.internal.parse.Frame;
import org.fmcit.io.table.internal.type.Levels;
import org.fmcit.io.table.internal.type.TypedColumns;

/** Chooses among typed columns and their rows those that a test can use. */
public final class Selection {
  /** The default tests are undecided on fewer rows. */
  private static final int FEWEST_VALUES = 20;

  private final ReadOptions options;
  private final Remarks remarks;
  private final String source;
  private final List<LeftOut> leftOut;
  private DataSet data;
  private List<Column> labels;

  /** Refuses a table in which no column or no row is left. */
  public Selection(TypedColumns typed, Frame frame, ReadOptions options, Remarks remarks) {
    this.options = options;
    this.remarks = remarks;
    source = frame.grid().source();
    leftOut = new ArrayList<>(typed.leftOut());
    labels = typed.labels();
    int rows = frame.rows().length;
    data = withoutConstants(withoutNearlyEmpty(typed.columns()), rows);
    keep(filledRows(), options.completeRowsOnly ? "with a missing cell" : "without values");
    if (options.distinctRowsOnly) {
      keep(RepeatedRows.firstOfEach(data), "equal to an earlier one");
    }
    if (data.rowCount() < rows) {
      data = withoutConstants(data.columns(), rows);
    }
  }

  public DataSet data() {
    return data;
  }

  public List<LeftOut> leftOut() {
    return leftOut;
  }

  /** As {@link TypedColumns#labels}, on the rows that are used. */
  public List<Column> labels() {
    return labels;
  }

  private List<Column> withoutNearlyEmpty(List<Column> columns) {
    int fullest = columns.stream().mapToInt(Selection::present).max().orElse(0);
    List<Column> kept = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Column column : columns) {
      int present = present(column);
      if (present >= FEWEST_VALUES
          || 2 * present >= fullest
          || fullest < FEWEST_VALUES
          || options.isNamed(column.name())) {
        kept.add(column);
      } else {
        names.add(column.name());
        leaveOut(column, "nearly empty, with " + Phrases.count(present, "value"));
      }
    }
    if (!names.isEmpty()) {
      remarks.notes.add(
          "Left out as nearly empty: "
              + Words.quotedList(names)
              + ". A test needs about "
              + FEWEST_VALUES
              + " values. "
              + Remedy.TYPE
              + " keeps a column.");
    }
    return kept;
  }

  private static int present(Column column) {
    return column.size() - column.missingCount();
  }

  private DataSet withoutConstants(List<Column> columns, int rows) {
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
        leaveOut(column, "constant");
      }
    }
    if (varying.isEmpty()) {
      List<String> reasons =
          leftOut.stream().map(c -> Words.quote(c.name()) + " (" + c.reason() + ")").toList();
      throw new InputException(
          source
              + " has "
              + Phrases.count(rows, "row")
              + " and no column to use. Left out: "
              + Words.list(reasons)
              + ". Check "
              + Remedy.DELIMITER
              + " and "
              + Remedy.SHEET
              + ", or keep columns with "
              + Remedy.TYPE
              + ".");
    }
    return DataSet.of(varying);
  }

  private void leaveOut(Column column, String reason) {
    String remedy = "To use it, add " + Remedy.TYPE.of(column.name(), column.type()) + ".";
    leftOut.add(new LeftOut(column.name(), reason, remedy));
  }

  /** A row of NA is dropped like a row of empty cells, so that both dialects give one table. */
  private int[] filledRows() {
    int[] gaps = new int[data.rowCount()];
    for (Column column : data.columns()) {
      for (int row = 0; column.missingCount() > 0 && row < gaps.length; row++) {
        gaps[row] += Double.isNaN(column.get(row)) ? 1 : 0;
      }
    }
    int allowed = options.completeRowsOnly ? 0 : data.columnCount() - 1;
    int[] rows = IntStream.range(0, gaps.length).filter(row -> gaps[row] <= allowed).toArray();
    if (rows.length == 0) {
      throw new InputException(
          source
              + " has a missing cell in every row. Do without "
              + Remedy.DROP_INCOMPLETE
              + ", or leave out the emptiest columns with "
              + Remedy.DROP
              + ".");
    }
    return rows;
  }

  private void keep(int[] rows, String whyOthersGo) {
    if (rows.length < data.rowCount()) {
      remarks.notes.add(
          "Dropped "
              + Phrases.count(data.rowCount() - rows.length, "row")
              + " "
              + whyOthersGo
              + ".");
      data =
          DataSet.of(data.selectRows(rows).columns().stream().map(Levels::withoutUnused).toList());
      labels = labels.isEmpty() ? labels : DataSet.of(labels).selectRows(rows).columns();
    }
  }
}
