package org.fmcit.io.table.internal;

import java.util.List;
import org.fmcit.DataSet;
import org.fmcit.internal.message.Remedy;
import org.fmcit.internal.screen.DependentRows;
import org.fmcit.io.internal.text.Remarks;
import org.fmcit.io.table.LoadedTable;
import org.fmcit.io.table.TableSummary;
import org.fmcit.io.table.TableSummary.Variable;
import org.fmcit.io.table.internal.parse.Frame;
import org.fmcit.io.table.internal.screen.CategoryCodes;
import org.fmcit.io.table.internal.screen.Selection;
import org.fmcit.io.table.internal.screen.Totals;
import org.fmcit.io.table.internal.type.TypedColumns;

/** Types and screens the table of a frame, and sums up the result. */
public record Assembler(Frame frame, ReadOptions options, Remarks remarks) {

  /** The delimiter, a tab for a sheet, hints at the decimal mark. */
  public LoadedTable assemble(String name, String sha256, char delimiter) {
    TypedColumns typed = TypedColumns.of(frame, options, delimiter, remarks);
    Selection selection = new Selection(typed, frame, options, remarks);
    DataSet data = selection.data();
    if (data.columns().stream().anyMatch(column -> column.missingCount() > 0)) {
      remarks.notes.add(
          "Each test uses the rows that are complete in its own columns. "
              + Remedy.DROP_INCOMPLETE
              + " gives all tests the same rows.");
    }
    CategoryCodes.note(data, options).ifPresent(remarks.notes::add);
    Totals.warning(data).ifPresent(remarks.warnings::add);
    DependentRows.warning(data, selection.labels(), typed.dated()).ifPresent(remarks.warnings::add);
    DataSet warned = data.withSourceWarnings(remarks.warnings);
    List<Variable> variables =
        data.columns().stream()
            .map(c -> new Variable(c.name(), c.type(), c.levels().size(), c.missingCount()))
            .toList();
    return new LoadedTable(
        warned,
        new TableSummary(
            name,
            sha256,
            String.join(", ", remarks.format),
            data.rowCount(),
            variables,
            selection.leftOut(),
            remarks.notes,
            warned.warnings()));
  }
}
