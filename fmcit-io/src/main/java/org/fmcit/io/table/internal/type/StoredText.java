package org.fmcit.io.table.internal.type;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fmcit.Column;
import org.fmcit.ColumnType;
import org.fmcit.internal.message.Remedy;
import org.fmcit.internal.message.Words;
import org.fmcit.io.internal.text.Remarks;
import org.fmcit.io.table.internal.ReadOptions;
import org.fmcit.io.table.internal.parse.Frame;
import org.fmcit.io.table.internal.parse.MissingMarkers;

/**
 * Decides what NA means in a column that a file with types stores as text. Such a file has missing
 * cells of its own, so among labels NA is a label. Among numbers or dates it is missing, since that
 * column is a CSV file's, copied without being parsed.
 */
final class StoredText {
  /** More labels than these change nothing about whether the column holds dates. */
  private static final int SAMPLED_LABELS = 200;

  private final ReadOptions options;
  private final Remarks remarks;
  private final MissingMarkers usual;
  private final MissingMarkers added;
  private final List<String> readAsNumbers = new ArrayList<>();

  StoredText(ReadOptions options, Remarks remarks) {
    this.options = options;
    this.remarks = remarks;
    this.usual = new MissingMarkers(options);
    this.added = MissingMarkers.added(options);
  }

  /** An empty scan of any column. */
  ColumnScan scan(Frame frame, int column, String name) {
    return new ColumnScan(frame, column, name, frame.type(name).text() ? added : usual);
  }

  /** The scan, or a new one if the usual markers turn out to be missing cells in its column. */
  ColumnScan withMarkersSettled(ColumnScan scan) {
    if (!scan.stored().text() || scan.stored().isCategories()) {
      return scan;
    }
    Set<String> labels = new LinkedHashSet<>();
    boolean marked = false;
    for (int row = scan.words.nextSetBit(0); row >= 0; row = scan.words.nextSetBit(row + 1)) {
      String word = scan.text(row);
      if (usual.contains(word)) {
        marked = true;
      } else if (labels.size() < SAMPLED_LABELS) {
        labels.add(word);
      }
    }
    if (!marked || (scan.numbers == 0 && !labels.isEmpty() && !Dates.areDates(labels))) {
      return scan;
    }
    ColumnScan again = new ColumnScan(scan.frame, scan.index, scan.name, usual);
    ColumnScan.readAll(List.of(again), again.values.length);
    return again;
  }

  /** Takes note of a column whose text was read otherwise than its owner may expect. */
  void observe(ColumnScan scan, Column column) {
    if (!scan.stored().text()) {
      return;
    }
    if (column.type() == ColumnType.NUMERIC
        && scan.numbers > 0
        && !options.types.containsKey(scan.name)) {
      readAsNumbers.add(scan.name);
    }
    for (String level : column.levels()) {
      if (usual.contains(level) && !added.contains(level)) {
        remarks.notes.add(
            "In column "
                + Words.quote(scan.name)
                + ", "
                + Words.quote(level)
                + " is stored as text and counts as a category. If it marks a missing cell, add "
                + Remedy.MISSING.of(List.of(level))
                + ".");
      }
    }
  }

  void note() {
    if (!readAsNumbers.isEmpty()) {
      remarks.notes.add(
          "The numbers in "
              + Words.quotedList(readAsNumbers)
              + " are stored as text, and are used as amounts. If they are labels, say so, as with "
              + Remedy.TYPE.of(readAsNumbers.get(0), ColumnType.CATEGORICAL)
              + ".");
    }
  }
}
