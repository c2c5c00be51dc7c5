package org.fmcit.io.table;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.fmcit.ColumnType;
import org.fmcit.InputException;
import org.fmcit.internal.message.Words;
import org.fmcit.io.internal.text.Input;
import org.fmcit.io.table.internal.Loader;
import org.fmcit.io.table.internal.ReadOptions;

/**
 * Reads delimited text, plain or packed, xlsx workbooks and Parquet. Whatever is not set is
 * detected; what a file leaves ambiguous is refused with an {@link InputException} that names the
 * option to set. Instances are immutable.
 *
 * <pre>{@code
 * DataSet data = TableReader.withDefaults().read(Path.of("plants.csv")).data();
 * }</pre>
 */
public final class TableReader {
  private final ReadOptions options;

  private TableReader(ReadOptions options) {
    this.options = options;
  }

  /** Detects the format, the header and the types, and keeps every row and every usable column. */
  public static TableReader withDefaults() {
    return new TableReader(new ReadOptions());
  }

  /**
   * An ASCII character between cells. A space stands for any run of spaces and tabs. By default it
   * is detected.
   *
   * @throws InputException if it is a quote, a line end or not ASCII
   */
  public TableReader withDelimiter(char delimiter) {
    if (delimiter > '~' || "\"\r\n\0".indexOf(delimiter) >= 0) {
      throw new InputException(
          "The delimiter must be an ASCII character other than a quote or a line end.");
    }
    return with(o -> o.delimiter = delimiter);
  }

  /**
   * A point or a comma. The other one may then separate thousands. By default the cells decide.
   *
   * @throws InputException if it is another character
   */
  public TableReader withDecimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new InputException("The decimal mark is a point or a comma, not '" + mark + "'.");
    }
    return with(o -> o.decimalMark = mark);
  }

  /**
   * The encoding of a file that has no byte-order mark. By default it is UTF-8, UTF-16 or
   * Windows-1252, whichever fits.
   */
  public TableReader withEncoding(Charset encoding) {
    return with(o -> o.encoding = encoding);
  }

  /**
   * The sheet of a workbook, by name or by position from 1. By default it is the first visible one
   * that looks like data.
   */
  public TableReader withSheet(String sheet) {
    return with(o -> o.sheet = sheet);
  }

  /**
   * Whether the first row holds the names. Without one, the columns are X1, X2 and so on. By
   * default it is detected.
   */
  public TableReader withHeader(boolean header) {
    return with(o -> o.header = header);
  }

  /**
   * The number of lines above the table. Setting it turns the detection of titles off.
   *
   * @throws InputException if the number is negative
   */
  public TableReader withSkippedLines(int lines) {
    if (lines < 0) {
      throw new InputException("The number of lines to skip is 0 or more, not " + lines + ".");
    }
    return with(o -> o.skippedLines = lines);
  }

  /** Markers of a missing cell, besides the usual ones. */
  public TableReader withMissingMarkers(Collection<String> markers) {
    return with(o -> o.missingMarkers = List.copyOf(markers));
  }

  /** Usual markers of a missing cell that are values here, such as NA for North America. */
  public TableReader withoutMissingMarkers(Collection<String> values) {
    return with(o -> o.plainValues = List.copyOf(values));
  }

  /** Only these columns, in this order. They are kept as by {@link #keeping}. */
  public TableReader withColumns(List<String> names) {
    return with(o -> o.chosen = normal(names));
  }

  /** All columns but these, whose cells are not looked at. */
  public TableReader withoutColumns(Collection<String> names) {
    return with(o -> o.dropped = normal(names));
  }

  /**
   * Also keeps these columns if they are constant, or numbers or dates that would be left out.
   * Names that the table lacks are ignored here and refused by {@link LoadedTable#indexOf}.
   */
  public TableReader keeping(Collection<String> names) {
    Set<String> kept = new HashSet<>(options.kept);
    kept.addAll(normal(names));
    return with(o -> o.kept = kept);
  }

  /** Sets the type of a column, which is then never left out. */
  public TableReader withType(String column, ColumnType type) {
    var types = new LinkedHashMap<>(options.types);
    types.put(Words.name(column), type);
    return with(o -> o.types = types);
  }

  /**
   * Makes a column ordinal, with these levels from lowest to highest.
   *
   * @throws InputException if a level is named twice
   */
  public TableReader withLevels(String column, List<String> ordered) {
    if (Set.copyOf(ordered).size() != ordered.size()) {
      throw new InputException("The levels of '" + column + "' name one level twice: " + ordered);
    }
    var levels = new LinkedHashMap<>(options.levels);
    levels.put(Words.name(column), normal(ordered));
    return withType(column, ColumnType.ORDINAL).with(o -> o.levels = levels);
  }

  /**
   * Drops every row that has a missing cell in a column that is used. By default each test uses the
   * rows that are complete in its own columns.
   */
  public TableReader droppingIncompleteRows() {
    return with(o -> o.completeRowsOnly = true);
  }

  /**
   * Keeps only the first of the rows that are equal in every column that is used. By default all
   * stay, with a warning if they repeat more often than chance explains.
   */
  public TableReader droppingRepeatedRows() {
    return with(o -> o.distinctRowsOnly = true);
  }

  /**
   * Reads a file, or a folder of Parquet files as Spark writes it.
   *
   * @throws InputException if the file cannot be read, is ambiguous or damaged, exceeds a limit,
   *     holds no usable column, or lacks a column that an option names
   */
  public LoadedTable read(Path file) {
    return Loader.load(file, options);
  }

  /**
   * Reads a stream to its end and leaves it open. Messages call it by the given name.
   *
   * @throws InputException if {@link #read(Path)} would refuse the same bytes
   */
  public LoadedTable read(InputStream stream, String name) {
    return Loader.load(name, () -> Input.read(stream, name), options);
  }

  ReadOptions options() {
    return options;
  }

  private static List<String> normal(Collection<String> names) {
    return names.stream().map(Words::name).toList();
  }

  private TableReader with(Consumer<ReadOptions> change) {
    ReadOptions copy = options.copy();
    change.accept(copy);
    return new TableReader(copy);
  }
}
