package org.fmcit.io.table.internal.parse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fmcit.InputException;
import org.fmcit.internal.Phrases;
import org.fmcit.internal.message.Remedy;
import org.fmcit.internal.message.Words;
import org.fmcit.io.internal.text.Grid;
import org.fmcit.io.internal.text.Remarks;
import org.fmcit.io.table.internal.ReadOptions;

/** Finds the table in a grid: below its titles, above its totals, with every row of one width. */
public final class Layout {
  private static final Set<String> TOTALS =
      Set.of("total", "totals", "grand total", "sum", "mean", "average", "summe", "gesamt");

  private final Grid grid;
  private final ReadOptions options;
  private final Remarks remarks;
  private final MissingMarkers missing;

  /** The commonest number of cells in a row. */
  private final int width;

  /** How many columns the rows of that width ever fill, and how many cells they usually do. */
  private int reach;

  private int usuallyFilled;

  private Layout(Grid grid, int width, ReadOptions options, Remarks remarks) {
    this.grid = grid;
    this.options = options;
    this.remarks = remarks;
    this.missing = new MissingMarkers(options);
    this.width = width;
  }

  public static Frame find(Grid grid, ReadOptions options, Remarks remarks) {
    if (grid.rows() == 0) {
      throw new InputException(
          grid.source()
              + " is empty"
              + (options.skippedLines == null ? "" : " below the skipped lines")
              + ". It needs a header and rows of data.");
    }
    Matrices.refuse(grid);
    return new Layout(grid, commonestWidth(grid), options, remarks).frame();
  }

  /** The rows of data in a sheet that has neither titles nor a header, and at least one row. */
  public static int[] rowsAboveTotals(Grid grid, ReadOptions options, Remarks remarks) {
    Matrices.refuse(grid);
    Layout layout = new Layout(grid, grid.width(0), options, remarks);
    layout.measureRows();
    return IntStream.range(0, layout.tableEnd(0)).toArray();
  }

  private Frame frame() {
    measureRows();
    int top = 0;
    boolean detect = options.skippedLines == null;
    boolean headless = Boolean.FALSE.equals(options.header);
    while (detect && top < grid.rows() && (isComment(top) || (!headless && isTitle(top)))) {
      top++;
    }
    top = top == grid.rows() ? 0 : top;
    HeaderFinder finder = new HeaderFinder(grid, top + 1, width, missing);
    while (detect && !headless && isOutdone(top, finder)) {
      top++;
    }
    int header = headless ? -1 : headerRow(top, finder);
    noteTitles(header < 0 ? top : header, header < 0);
    int first = header < 0 ? top : header + 1;
    if (header >= 0 && first + 1 < grid.rows() && finder.isUnits(first)) {
      remarks.warnings.add(
          "Skipped "
              + describe(first++)
              + " as a row of units. If it holds data, take the units out of its cells.");
    }
    int end = tableEnd(first);
    if (first >= end) {
      throw new InputException(grid.source() + " has a header but no rows of data.");
    }
    List<String> names = header < 0 ? numberedNames(top) : names(header, first, end);
    return new Frame(grid, names, dataRows(names, header, first, end));
  }

  private static int commonestWidth(Grid grid) {
    Map<Integer, int[]> counts = new HashMap<>();
    int best = 1;
    int most = 0;
    for (int row = 0; row < grid.rows(); row++) {
      int width = grid.width(row);
      if (width > 1 && !grid.text(row, 0).startsWith("# ")) {
        int[] count = counts.computeIfAbsent(width, unused -> new int[1]);
        if (++count[0] > most) {
          most = count[0];
          best = width;
        }
      }
    }
    return best;
  }

  private void measureRows() {
    int[] filled = new int[Math.min(grid.rows(), 31)];
    for (int i = 0; i < filled.length; i++) {
      filled[i] = grid.filled(grid.rows() - 1 - (int) ((long) i * grid.rows() / filled.length));
    }
    Arrays.sort(filled);
    usuallyFilled = filled[filled.length / 2];
    for (int row = 0; row < grid.rows(); row++) {
      reach = grid.width(row) == width ? Math.max(reach, grid.reach(row)) : reach;
    }
  }

  private boolean isComment(int row) {
    String cell = grid.text(row, 0);
    return cell.startsWith("#")
        && !missing.contains(cell)
        && !(cell.length() > 1 && Character.isDigit(cell.charAt(1)));
  }

  /** A row of another width, or a mostly empty one that starts with a word. */
  private boolean isTitle(int row) {
    if (grid.reach(row) > width || grid.width(row) < reach - 1) {
      return true;
    }
    String cell = grid.firstText(row);
    return 2 * grid.filled(row) <= usuallyFilled
        && (grid.width(row) < width
            || (!missing.contains(cell) && Double.isNaN(FormattedNumber.parse(cell).withPoint())));
  }

  /** Whether the next row is the better header: fuller, or set off by an empty line. */
  private boolean isOutdone(int row, HeaderFinder finder) {
    int next = row + 1;
    if (next + 1 >= grid.rows() || grid.width(next) < reach || !finder.isWordy(next)) {
      return false;
    }
    boolean setOff =
        grid.line(next) > grid.line(row) + 1 && grid.line(next + 1) == grid.line(next) + 1;
    return !finder.isUnits(next)
        && (grid.filled(next) > grid.filled(row) || (setOff && grid.filled(next) >= reach - 1));
  }

  /** The row of names, or -1 if there is none. */
  private int headerRow(int top, HeaderFinder finder) {
    boolean lacksFirst = grid.width(top) == reach - 1;
    // NumPy writes its header as a comment, and a first column may be named "#".
    boolean commented =
        top > 0
            && isComment(top - 1)
            && grid.filled(top - 1) - (hasLoneHash(top - 1) ? 1 : 0) == reach;
    if (options.header != null) {
      return commented && !finder.isWordy(top) ? top - 1 : top;
    }
    if (finder.isHeader(top, lacksFirst ? 1 : 0)) {
      return top;
    }
    return commented ? top - 1 : -1;
  }

  private boolean hasLoneHash(int row) {
    return grid.text(row, 0).equals("#") && grid.width(row) == width + 1;
  }

  private void noteTitles(int count, boolean headless) {
    for (int row = count - 1; headless && row >= 0; row--) {
      if (!isComment(row) && !grid.firstText(row).startsWith("```")) {
        throw grid.error(
            row,
            Words.quote(grid.firstText(row))
                + " starts a row of "
                + Phrases.count(grid.filled(row), "name")
                + ", but the rows below have "
                + Phrases.count(reach, "cell")
                + ". Give each column a name, or set "
                + Remedy.DELIMITER
                + ". If it is a title above a table without a header, add "
                + Remedy.SKIP_LINES.of(grid.line(count) - 1)
                + ".");
      }
    }
    if (count > 0) {
      remarks.notes.add(
          "Skipped "
              + Phrases.count(count, "line")
              + " above the table, from "
              + describe(0)
              + ". "
              + Remedy.SKIP_LINES
              + " sets their number.");
    }
  }

  /** The end of the data, above any footnotes and totals. */
  private int tableEnd(int first) {
    int end = grid.rows();
    List<String> skipped = new ArrayList<>();
    while (end > first + 2 && skipped.size() < 20 && isFooter(end - 1, first)) {
      skipped.add(0, describe(--end));
    }
    if (!skipped.isEmpty()) {
      remarks.warnings.add(
          "Skipped as totals or footnotes: "
              + Words.list(skipped)
              + ". To keep such a row, move it up among the others.");
    }
    return end;
  }

  private boolean isFooter(int row, int first) {
    String cell = grid.firstText(row);
    boolean sentence =
        cell.indexOf(' ') > 0 && Double.isNaN(FormattedNumber.parse(cell).withComma());
    boolean footnote =
        grid.filled(row) == 1
            && (grid.width(row) < reach || usuallyFilled > 2)
            && (sentence || cell.equals("```"));
    if (!footnote && !TOTALS.contains(cell.toLowerCase(Locale.ROOT).replace(":", ""))) {
      return false;
    }
    int column = 0;
    while (grid.isEmpty(row, column)) {
      column++;
    }
    // A label that recurs is a category.
    for (int other = first; other < row; other++) {
      if (grid.text(other, column).equals(cell)) {
        return false;
      }
    }
    return true;
  }

  private List<String> numberedNames(int top) {
    if (options.header == null) {
      remarks.notes.add(
          "No header was found, so the columns are named X1, X2 and so on. If "
              + grid.place(top)
              + " holds the names, add "
              + Remedy.HEADER
              + ".");
    }
    List<String> names = new ArrayList<>();
    int left = width;
    for (int row = top; row < grid.rows(); row++) {
      for (int column = 0; column < left; column++) {
        left = grid.isEmpty(row, column) ? left : column;
      }
    }
    for (int column = 0; column < width; column++) {
      names.add(column < left || column >= reach ? "" : "X" + (column - left + 1));
    }
    return names;
  }

  private List<String> names(int header, int first, int end) {
    List<String> names = new ArrayList<>();
    for (int column = hasLoneHash(header) ? 1 : 0; column < grid.width(header); column++) {
      names.add(Words.name(grid.text(header, column)));
    }
    if (names.get(0).startsWith("# ") && !names.get(0).startsWith("# of ")) {
      names.set(0, names.get(0).substring(2).strip());
    }
    if (names.size() == reach - 1 && names.size() > 1 && hasRowNames(first, end)) {
      remarks.notes.add(
          "The header is one name short, so the first column was taken as row names, as R writes them.");
      names.add(0, "");
    }
    if (options.header == null && new NumberScanner().scan(grid, header, grid.reach(header) - 1)) {
      remarks.notes.add(
          "The names in "
              + grid.place(header)
              + " include numbers. If that row holds data, add "
              + Remedy.NO_HEADER
              + ".");
    }
    return names;
  }

  private boolean hasRowNames(int first, int end) {
    Set<String> seen = new HashSet<>();
    NumberScanner scanner = new NumberScanner();
    int fractions = 0;
    for (int row = first; row < end; row++) {
      if (grid.width(row) != width || !seen.add(grid.text(row, 0))) {
        return grid.width(row) != width && row > first + 1;
      }
      fractions += scanner.scan(grid, row, 0) && scanner.value() % 1 != 0 ? 1 : 0;
    }
    // R names a repeated row 7.1, but a column that is nearly all fractions is a measurement.
    return 4 * fractions < 3 * (end - first);
  }

  private int[] dataRows(List<String> names, int header, int first, int end) {
    int needed = names.size();
    while (needed > 0 && names.get(needed - 1).isEmpty()) {
      needed--;
    }
    int[] rows = new int[end - first];
    int count = 0;
    List<String> comments = new ArrayList<>();
    List<String> overlong = new ArrayList<>();
    for (int row = first; row < end; row++) {
      boolean fits = grid.width(row) >= needed && grid.reach(row) <= names.size();
      if (isRemark(row, fits)) {
        comments.add(grid.place(row));
      } else if (fits) {
        rows[count++] = row;
        if (grid.width(row) > Math.max(width, names.size())) {
          overlong.add(grid.place(row));
        }
      } else {
        throw grid.error(
            row,
            "this row has "
                + Phrases.count(grid.width(row), "cell")
                + ", but "
                + (header < 0
                    ? "the others have "
                    : "the header in " + grid.place(header) + " has ")
                + names.size()
                + ". Complete the row, and quote cells that contain the delimiter; or set "
                + Remedy.DELIMITER
                + " or "
                + Remedy.SKIP_LINES
                + ".");
      }
    }
    if (!comments.isEmpty()) {
      remarks.notes.add("Skipped as comments: " + Words.list(comments) + ".");
    }
    if (!overlong.isEmpty()) {
      remarks.warnings.add(
          "Empty cells beyond the last column were ignored in "
              + Words.list(overlong)
              + ". Check that no cell has moved.");
    }
    return Arrays.copyOf(rows, count);
  }

  /** A comment between the rows. A row that fits the table is data even if it starts with #. */
  private boolean isRemark(int row, boolean fits) {
    if (grid.isEmpty(row, 0) || grid.bytes()[grid.from(row, 0)] != '#' || !isComment(row)) {
      return false;
    }
    String cell = grid.text(row, 0);
    boolean alone = grid.filled(row) == 1;
    return cell.equals("#") || cell.startsWith("# ") ? alone || !fits : alone && !fits;
  }

  private String describe(int row) {
    return grid.place(row) + " (" + Words.quote(grid.firstText(row)) + ")";
  }
}
