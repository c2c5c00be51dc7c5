package org.fmcit.io.table;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.fmcit.ColumnType;
import org.fmcit.internal.Phrases;
import org.fmcit.internal.message.Words;

/**
 * What was read, what was left out, and what deserves a look.
 *
 * @param source the file's name as it was given
 * @param sha256 the SHA-256 of all the bytes as they were stored, in lower-case hexadecimal; for a
 *     folder, a hash of its files' hashes and partitions
 * @param format how the file was understood, such as "UTF-8, semicolons, decimal comma"
 * @param rows the rows of the data set
 * @param columns the columns of the data set
 * @param leftOut the columns of the file that are not in the data set
 * @param notes what was skipped or assumed
 * @param warnings what may spoil a result
 */
public record TableSummary(
    String source,
    String sha256,
    String format,
    int rows,
    List<Variable> columns,
    List<LeftOut> leftOut,
    List<String> notes,
    List<String> warnings) {

  /** A column that is used. A numeric one has no levels. */
  public record Variable(String name, ColumnType type, int levels, int missing) {}

  /** A column that is not used: a phrase that says why, and a sentence on how to get it back. */
  public record LeftOut(String name, String reason, String remedy) {}

  public TableSummary {
    columns = List.copyOf(columns);
    leftOut = List.copyOf(leftOut);
    notes = List.copyOf(new LinkedHashSet<>(notes));
    warnings = List.copyOf(warnings);
  }

  public long missingCells() {
    long sum = 0;
    for (Variable column : columns) {
      sum += column.missing();
    }
    return sum;
  }

  /** A few lines for a person to read, the warnings last. Long lists are cut short. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Read "
            + source
            + " ("
            + format
            + "): "
            + Phrases.count(rows, "row")
            + ", "
            + Phrases.count(columns.size(), "column")
            + ", "
            + Phrases.count(missingCells(), "missing cell")
            + ".");
    for (ColumnType type : ColumnType.values()) {
      List<String> names = new ArrayList<>();
      for (Variable column : columns) {
        if (column.type() == type) {
          String levels = " (" + Phrases.count(column.levels(), "level") + ")";
          names.add(column.name() + (type == ColumnType.NUMERIC ? "" : levels));
        }
      }
      addList(lines, names.size() + " " + Phrases.label(type), names);
    }
    List<String> gaps = new ArrayList<>();
    for (Variable column : columns) {
      if (column.missing() > 0) {
        gaps.add(column.name() + " (" + column.missing() + ")");
      }
    }
    addList(lines, "missing", gaps);
    List<String> unused = new ArrayList<>();
    for (LeftOut column : leftOut) {
      unused.add(column.name() + " (" + column.reason() + ")");
    }
    addList(lines, "left out", unused);
    for (String note : notes) {
      lines.add("Note: " + note);
    }
    for (String warning : warnings) {
      lines.add("Warning: " + warning);
    }
    lines.replaceAll(Words::printable);
    return lines;
  }

  private static void addList(List<String> lines, String title, List<String> items) {
    if (!items.isEmpty()) {
      lines.add("  " + title + ": " + Words.list(items));
    }
  }
}
