package org.fmcit.io.table.internal.parse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.fmcit.InputException;
import org.fmcit.internal.Phrases;
import org.fmcit.internal.message.Remedy;
import org.fmcit.internal.message.Words;
import org.fmcit.io.internal.text.Grid;
import org.fmcit.io.internal.text.Limits;
import org.fmcit.io.internal.text.Remarks;
import org.fmcit.io.table.internal.ReadOptions;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of an xlsx workbook: the stored values, not their rounded display. */
public final class Workbook {
  private static final int LAST_DATE = 2_958_465;

  private final ReadOptions options;
  private final String source;
  private final boolean from1904;
  private final Map<Integer, Boolean> dateFormats = new HashMap<>();
  private int rowNumber;
  private int hiddenRows;

  private Workbook(ReadOptions options, String source, boolean from1904) {
    this.from1904 = from1904;
    this.options = options;
    this.source = source;
  }

  public static Grid read(byte[] bytes, ReadOptions options, String source, Remarks remarks) {
    try {
      checkArchive(bytes, source);
      try {
        return parse(bytes, options, source, remarks);
      } catch (UnreadCell e) {
        return parse(SheetRewriter.rewrite(bytes), options, source, remarks);
      }
    } catch (UnreadCell e) {
      throw e.refusal;
    } catch (IOException | XMLStreamException e) {
      throw damaged(source, e);
    }
  }

  private static Grid parse(byte[] bytes, ReadOptions options, String source, Remarks remarks)
      throws IOException {
    ReadingOptions withFormats = new ReadingOptions(true, true);
    try (var book =
        parsed(source, () -> new ReadableWorkbook(new ByteArrayInputStream(bytes), withFormats))) {
      return new Workbook(options, source, book.isDate1904())
          .chooseSheet(book.getSheets().toList(), remarks);
    }
  }

  /** A cell that {@link SheetRewriter} may make readable, and the refusal if it does not. */
  private static final class UnreadCell extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final InputException refusal;

    UnreadCell(InputException refusal) {
      this.refusal = refusal;
    }
  }

  /** The parser reports damage through many kinds of exception. Ours must not pass for those. */
  private static <T> T parsed(String source, Callable<T> parser) {
    try {
      return parser.call();
    } catch (Exception e) {
      throw new UnreadCell(damaged(source, e));
    }
  }

  private static InputException damaged(String source, Exception cause) {
    return new InputException(
        source + " is a damaged or incomplete xlsx workbook. Save it again, or as CSV.", cause);
  }

  private void forRows(Sheet sheet, long most, Consumer<Row> action) {
    try (Stream<Row> stream = parsed(source, sheet::openStream)) {
      Iterator<Row> rows = stream.limit(most).iterator();
      while (parsed(source, rows::hasNext)) {
        action.accept(rows.next());
      }
    }
  }

  /** Unpacks everything once, as the parser checks neither the sizes nor the checksums. */
  private static void checkArchive(byte[] bytes, String source) throws IOException {
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      if (zip.getEntry("[Content_Types].xml") == null || zip.getEntry("xl/workbook.bin") != null) {
        throw new InputException(
            source
                + " is a zip archive, but not an xlsx workbook. Unpack it, or save it as xlsx or CSV.");
      }
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      Limits.checkUnpackedSize(source, entries.stream().mapToLong(ZipArchiveEntry::getSize).sum());
      byte[] buffer = new byte[1 << 16];
      long size = 0;
      for (ZipArchiveEntry entry : entries) {
        CRC32 checksum = new CRC32();
        try (InputStream stream = zip.getInputStream(entry)) {
          for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
            checksum.update(buffer, 0, count);
            size += count;
            Limits.checkUnpackedSize(source, size);
          }
        }
        if (checksum.getValue() != entry.getCrc()) {
          throw new IOException("Wrong checksum in " + entry.getName());
        }
      }
    }
  }

  /** The named sheet, or else the first visible one that looks like data rather than notes. */
  private Grid chooseSheet(List<Sheet> sheets, Remarks remarks) {
    if (sheets.isEmpty()) {
      throw new InputException(source + " has no sheet. Save the table again, or as CSV.");
    }
    if (options.sheet != null) {
      return grid(named(sheets, options.sheet), remarks);
    }
    List<Sheet> visible =
        sheets.stream().filter(s -> s.getVisibility() == SheetVisibility.VISIBLE).toList();
    Sheet best = visible.isEmpty() ? sheets.get(0) : visible.get(0);
    int bestRank = 0;
    for (int i = 0; visible.size() > 1 && i < visible.size() && bestRank < 3; i++) {
      int rank = rank(visible.get(i));
      if (rank > bestRank) {
        best = visible.get(i);
        bestRank = rank;
      }
    }
    Grid grid = grid(best, remarks);
    if (visible.size() > 1) {
      List<String> names = visible.stream().map(sheet -> Words.quote(sheet.getName())).toList();
      remarks.notes.add(
          "Of the sheets "
              + Words.list(names)
              + ", only "
              + Words.quote(best.getName())
              + " was read. "
              + Remedy.SHEET
              + " chooses another.");
    }
    return grid;
  }

  /** 3 for ten rows that hold numbers or thirty of text, 2 for a smaller table, 1 for notes. */
  private int rank(Sheet sheet) {
    List<Row> first = new ArrayList<>();
    forRows(sheet, 200, first::add);
    int rank = 0;
    int tableRows = 0;
    int numberRows = 0;
    for (Row row : first) {
      List<Cell> cells = row.stream().filter(c -> c != null && c.getValue() != null).toList();
      rank = cells.isEmpty() ? rank : 1;
      tableRows += cells.size() > 1 ? 1 : 0;
      numberRows +=
          cells.size() > 1 && cells.stream().anyMatch(c -> c.getValue() instanceof BigDecimal)
              ? 1
              : 0;
    }
    return numberRows >= 10 || tableRows >= 30 ? 3 : tableRows > 1 ? 2 : rank;
  }

  private static Sheet named(List<Sheet> sheets, String wanted) {
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    for (Sheet sheet : sheets) {
      if (Words.name(sheet.getName()).equalsIgnoreCase(Words.name(wanted))) {
        return sheet;
      }
    }
    int position = wanted.matches("\\d{1,6}") ? Integer.parseInt(wanted) : 0;
    if (position < 1 || position > sheets.size()) {
      throw InputException.unknown("sheet", wanted, names);
    }
    return sheets.get(position - 1);
  }

  private Grid grid(Sheet sheet, Remarks remarks) {
    String place = "sheet " + Words.quote(sheet.getName());
    Grid grid = new Grid(source + ", " + place, true, 1 << 16);
    forRows(sheet, Long.MAX_VALUE, row -> add(row, grid));
    remarks.format.add("xlsx, " + place);
    if (hiddenRows > 0) {
      remarks.notes.add(
          "The sheet hides "
              + Phrases.count(hiddenRows, "row")
              + ". Hidden rows are read like the others.");
    }
    return grid;
  }

  private void add(Row row, Grid grid) {
    // A row need not state its number, and the parser then counts from 0.
    rowNumber = Math.max(rowNumber + 1, row.getRowNum());
    if (options.skippedLines != null && rowNumber <= options.skippedLines) {
      return;
    }
    hiddenRows += row.isHidden() ? 1 : 0;
    int added = 0;
    for (int column = 0; column < row.getCellCount(); column++) {
      Cell cell = row.getCell(column);
      if (cell == null || (cell.getType() == CellType.EMPTY && cell.getFormula() == null)) {
        continue;
      }
      for (; added < column; added++) {
        grid.add("");
      }
      added++;
      Object value = cell.getValue();
      if (value instanceof BigDecimal number) {
        if (isDate(cell) && number.signum() >= 0 && number.doubleValue() <= LAST_DATE) {
          grid.add(date(number));
        } else {
          grid.addTyped(cell.getRawValue());
        }
      } else if (value != null) {
        grid.add(value.toString());
      } else if (cell.getFormula() != null
          && cell.getType() != CellType.ERROR
          && hasNoResult(cell)) {
        throw new UnreadCell(
            new InputException(
                grid.source()
                    + ", cell "
                    + new CellAddress(rowNumber - 1, column)
                    + ": the formula has no stored result. Open the workbook in a spreadsheet and save it again."));
      } else {
        grid.add(cell.getRawValue() == null ? "" : cell.getRawValue());
      }
    }
    grid.endRow(rowNumber);
  }

  private static boolean hasNoResult(Cell cell) {
    return cell.getRawValue() == null || cell.getRawValue().isEmpty();
  }

  private boolean isDate(Cell cell) {
    Integer id = cell.getDataFormatId();
    return id != null
        && dateFormats.computeIfAbsent(id, unused -> isDateFormat(id, cell.getDataFormatString()));
  }

  /**
   * The built-in date formats of ECMA-376, and custom ones with a day, an hour of the day or the
   * like. Elapsed time, as in [h]:mm:ss or mm:ss.0, is an amount.
   */
  private static boolean isDateFormat(int id, @Nullable String format) {
    if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
      return true;
    }
    if (format == null || (id >= 45 && id <= 47)) {
      return false;
    }
    String code = format.replaceAll("\"[^\"]*\"|[\\\\_*].", "").toLowerCase(Locale.ROOT);
    String letters = code.replaceAll("\\[[^\\]]*\\]", "");
    boolean elapsed = code.matches(".*\\[(h+|m+|s+)\\].*") || letters.matches("[^ydh]*s[^ydh]*");
    return !elapsed && letters.matches("[^#?]*[ymdh].*");
  }

  private String date(BigDecimal serial) {
    LocalDateTime start = LocalDateTime.of(1899, 12, 30, 0, 0).plusDays(from1904 ? 1462 : 0);
    LocalDateTime moment =
        start.plus(Math.round(serial.doubleValue() * 86_400_000), ChronoUnit.MILLIS);
    if (serial.doubleValue() < 1) {
      return moment.toLocalTime().toString();
    }
    return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? moment.toLocalDate().toString()
        : moment.toString();
  }
}
