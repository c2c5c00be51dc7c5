package org.fmcit.io.table.internal.type;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fmcit.Column;
import org.fmcit.InputException;
import org.fmcit.internal.message.Remedy;
import org.fmcit.internal.message.Words;
import org.fmcit.io.internal.text.Remarks;
import org.fmcit.io.table.TableSummary.LeftOut;
import org.fmcit.io.table.internal.ReadOptions;
import org.fmcit.io.table.internal.parse.Frame;

/**
 * The columns of a frame that the options choose, each with its type.
 *
 * @param labels columns that were left out, but may tell which rows belong to one subject
 * @param dated whether a column of dates was left out
 */
public record TypedColumns(
    List<Column> columns, List<LeftOut> leftOut, List<Column> labels, boolean dated) {

  /** The delimiter, a tab for a sheet, hints at the decimal mark. */
  public static TypedColumns of(Frame frame, ReadOptions options, char delimiter, Remarks remarks) {
    List<String> names = completedNames(frame);
    List<LeftOut> leftOut = new ArrayList<>();
    StoredText stored = new StoredText(options, remarks);
    List<ColumnScan> read = new ArrayList<>();
    for (int column : chosen(names, options, frame.grid().source(), leftOut)) {
      read.add(stored.scan(frame, column, names.get(column)));
    }
    ColumnScan.readAll(read, frame.rows().length);
    Deque<ColumnScan> scans = new ArrayDeque<>();
    for (ColumnScan scan : read) {
      scans.add(stored.withMarkersSettled(scan));
    }
    read.clear();
    int first = 0;
    while (first < names.size() && names.get(first).isEmpty()) {
      first++;
    }
    DecimalMarks marks = new DecimalMarks(List.copyOf(scans), options, delimiter, remarks);
    ColumnTyper typer = new ColumnTyper(options, marks, remarks, leftOut);
    List<Column> columns = new ArrayList<>();
    // Each scan is let go once it is a column, so the numbers are not held twice.
    for (ColumnScan scan = scans.poll(); scan != null; scan = scans.poll()) {
      String written = frame.names().get(scan.index);
      boolean index =
          Bookkeeping.namesNothing(written) && (scan.index == first || !written.isEmpty());
      Column column = typer.type(scan, index);
      if (column != null) {
        columns.add(column);
        stored.observe(scan, column);
        if (written.isEmpty()) {
          remarks.notes.add(
              "Column " + (scan.index + 1) + " has no name and is called " + scan.name + ".");
        }
      }
    }
    stored.note();
    boolean dated =
        leftOut.stream().anyMatch(column -> column.reason().startsWith(ColumnTyper.DATES));
    return new TypedColumns(columns, leftOut, typer.labels(), dated);
  }

  /** A name for every column that holds anything. */
  private static List<String> completedNames(Frame frame) {
    List<String> names = new ArrayList<>(frame.names());
    Set<String> taken = new HashSet<>(names);
    for (int column = 0; column < names.size(); column++) {
      if (names.get(column).isEmpty() && !isEmpty(frame, column)) {
        String name = "column" + (column + 1);
        while (!taken.add(name)) {
          name += "_";
        }
        names.set(column, name);
      }
    }
    return names;
  }

  private static boolean isEmpty(Frame frame, int column) {
    for (int row : frame.rows()) {
      if (!frame.grid().isEmpty(row, column)) {
        return false;
      }
    }
    return true;
  }

  private static List<Integer> chosen(
      List<String> names, ReadOptions options, String source, List<LeftOut> leftOut) {
    requireKnown(options.chosen, names);
    requireKnown(options.dropped, names);
    requireKnown(options.types.keySet(), names);
    Set<String> wanted = new HashSet<>(options.chosen);
    Set<String> dropped = new HashSet<>(options.dropped);
    Map<String, Integer> positions = new HashMap<>();
    for (int column = 0; column < names.size(); column++) {
      String name = names.get(column);
      if (dropped.contains(name)) {
        leftOut.add(
            new LeftOut(name, "named in " + Remedy.DROP, "Take it out of " + Remedy.DROP + "."));
      } else if (!name.isEmpty() && !wanted.isEmpty() && !wanted.contains(name)) {
        leftOut.add(
            new LeftOut(name, "not in " + Remedy.COLUMNS, "Add it to " + Remedy.COLUMNS + "."));
      } else if (!name.isEmpty() && positions.putIfAbsent(name, column) != null) {
        throw new InputException(
            source
                + ": the name "
                + Words.quote(name)
                + " is a duplicate, in columns "
                + (names.indexOf(name) + 1)
                + " and "
                + (column + 1)
                + ". Rename one, or add "
                + Remedy.NO_HEADER
                + " if the row holds data.");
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
}
