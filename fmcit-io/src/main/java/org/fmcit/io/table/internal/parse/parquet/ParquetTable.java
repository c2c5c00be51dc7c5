package org.fmcit.io.table.internal.parse.parquet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.parquet.format.RowGroup;
import org.fmcit.InputException;
import org.fmcit.internal.message.Remedy;
import org.fmcit.internal.message.Words;
import org.fmcit.io.internal.text.Grid;
import org.fmcit.io.internal.text.Limits;
import org.fmcit.io.internal.text.Remarks;
import org.fmcit.io.table.internal.ReadOptions;
import org.fmcit.io.table.internal.parse.Frame;
import org.fmcit.io.table.internal.parse.Layout;
import org.fmcit.io.table.internal.parse.StoredType;
import org.jspecify.annotations.Nullable;

/**
 * Reads Parquet files into the cells of one table, which are then typed and screened as those of a
 * CSV file are. Columns that the options leave out are never unpacked.
 */
public final class ParquetTable {
  private final String source;
  private final List<ParquetFile> files;
  private final List<TableColumn> columns = new ArrayList<>();
  private final List<String> unread = new ArrayList<>();

  private ParquetTable(String source, List<ParquetFile> files, ReadOptions options) {
    this.source = source;
    this.files = files;
    List<String> names = commonNames();
    for (String name : options.chosen) {
      requireKnown(name, names);
    }
    for (String name : options.dropped) {
      requireKnown(name, names);
    }
    Set<String> chosen = Set.copyOf(options.chosen);
    Set<String> dropped = Set.copyOf(options.dropped);
    for (String name : names) {
      if (dropped.contains(name) || (!chosen.isEmpty() && !chosen.contains(name))) {
        unread.add(name);
      } else {
        columns.add(new TableColumn(name));
      }
    }
  }

  /** The table of one or more parts, with their rows in that order. */
  public static Frame read(List<Part> parts, String source, ReadOptions options, Remarks remarks) {
    List<ParquetFile> files = parts.stream().map(part -> new ParquetFile(part, remarks)).toList();
    ParquetTable table = new ParquetTable(source, files, options);
    table.refuseNested();
    table.checkSize();
    Grid grid = table.cells();
    if (grid.rows() == 0) {
      throw new InputException(source + " has no value in the columns that are used.");
    }
    remarks.format.add(parts.size() == 1 ? "Parquet" : "Parquet, " + parts.size() + " files");
    noteIdleOptions(options, remarks);
    return table.frame(grid, Layout.rowsAboveTotals(grid, options, remarks), remarks);
  }

  private static void requireKnown(String name, List<String> names) {
    if (!names.contains(name)) {
      throw InputException.unknown("column", name, names);
    }
  }

  private List<String> commonNames() {
    ParquetFile first = files.get(0);
    Set<String> names = new LinkedHashSet<>(first.names());
    for (ParquetFile file : files) {
      Set<String> own = new LinkedHashSet<>(file.names());
      if (!own.equals(names)) {
        List<String> odd = new ArrayList<>();
        own.stream().filter(name -> !names.contains(name)).forEach(odd::add);
        names.stream().filter(name -> !own.contains(name)).forEach(odd::add);
        throw new InputException(
            first.part.source()
                + " and "
                + file.part.source()
                + " are not parts of one table: only one of them has "
                + Words.quotedList(odd)
                + ". Name one file, or write them with the same columns.");
      }
    }
    return List.copyOf(names);
  }

  private void refuseNested() {
    List<String> nested =
        columns.stream()
            .map(column -> column.name)
            .filter(name -> files.stream().anyMatch(file -> isNested(file.field(name))))
            .toList();
    if (!nested.isEmpty()) {
      throw new InputException(
          source
              + (nested.size() == 1 ? " has a nested column, " : " has nested columns, ")
              + Words.quotedList(nested)
              + ". A cell must be one value, not a list, a map or a struct. Give each part a"
              + " column of its own, or add "
              + Remedy.DROP.of(Words.firstFew(nested))
              + ".");
    }
  }

  private static boolean isNested(@Nullable Field field) {
    return field != null && field.isNested();
  }

  /** The footers tell enough to refuse most tables that are too large. */
  private void checkSize() {
    long rows = 0;
    for (ParquetFile file : files) {
      Limits.checkShape(source, file.rows(), columns.size());
      rows += file.rows();
    }
    Limits.checkShape(source, rows, columns.size());
    if (rows == 0) {
      throw new InputException(source + " is a Parquet table without rows of data.");
    }
    long bytes = 0;
    for (ParquetFile file : files) {
      for (TableColumn column : columns) {
        bytes += column.check(file);
      }
    }
    Limits.checkSize(source, bytes);
  }

  private Grid cells() {
    Grid grid = new Grid(source, true, 1 << 16);
    Codecs codecs = new Codecs(source);
    int row = 0;
    for (ParquetFile file : files) {
      for (RowGroup group : file.rowGroups()) {
        if (group.getNum_rows() == 0) {
          continue;
        }
        List<Consumer<Grid>> cells =
            columns.stream().map(column -> column.open(file, group, codecs)).toList();
        for (long left = group.getNum_rows(); left > 0; left--) {
          for (Consumer<Grid> cell : cells) {
            cell.accept(grid);
          }
          grid.endRow(++row);
        }
      }
    }
    return grid;
  }

  /** The unread columns stand last, beyond the cells of the grid. */
  private Frame frame(Grid grid, int[] rows, Remarks remarks) {
    List<String> names = new ArrayList<>();
    List<String> durations = new ArrayList<>();
    Map<String, StoredType> types = new HashMap<>();
    for (TableColumn column : columns) {
      names.add(column.name);
      types.put(column.name, column.storedType());
      if (column.isDuration()) {
        durations.add(column.name);
      }
    }
    names.addAll(unread);
    if (!durations.isEmpty()) {
      remarks.notes.add(
          "The durations in " + Words.quotedList(durations) + " were read as numbers of days.");
    }
    return new Frame(grid, names, rows, types);
  }

  private static void noteIdleOptions(ReadOptions options, Remarks remarks) {
    noteIdle(options.delimiter != null, Remedy.DELIMITER, remarks);
    noteIdle(options.encoding != null, Remedy.ENCODING, remarks);
    noteIdle(options.sheet != null, Remedy.SHEET, remarks);
    noteIdle(options.skippedLines != null, Remedy.SKIP_LINES, remarks);
    noteIdle(Boolean.FALSE.equals(options.header), Remedy.NO_HEADER, remarks);
  }

  private static void noteIdle(boolean given, Remedy option, Remarks remarks) {
    if (given) {
      remarks.notes.add(option + " has no effect on a Parquet file.");
    }
  }
}
