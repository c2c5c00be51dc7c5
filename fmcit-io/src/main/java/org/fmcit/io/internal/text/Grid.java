package org.fmcit.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import org.fmcit.InputException;

/**
 * The trimmed cells of a table's non-empty rows, packed into one array of UTF-8, so that a cell
 * costs four bytes beside its text. A cell beyond the end of its row reads as empty.
 */
public final class Grid {
  private final String source;
  private final boolean sheet;
  private final BitSet typed = new BitSet();
  private final BitSet doubles = new BitSet();
  private final ByteBuffer oneDouble = ByteBuffer.allocate(Double.BYTES);
  private byte[] text;
  private int[] cellStarts = new int[1024];
  private int[] rowStarts = new int[64];
  private int[] lines = new int[64];
  private int cells;
  private int rows;
  private int widest;

  /** The rows of a sheet all count as equally wide. */
  public Grid(String source, boolean sheet, int expectedBytes) {
    this(source, sheet, new byte[expectedBytes]);
  }

  Grid(String source, boolean sheet, byte[] storage) {
    this.source = source;
    this.sheet = sheet;
    this.text = storage;
  }

  public void add(byte[] bytes, int start, int end) {
    int from = start;
    int to = end;
    while (from < to && bytes[from] <= ' ' && blankAt(bytes, from, to) > 0) {
      from += blankAt(bytes, from, to);
    }
    while (from < to && bytes[to - 1] <= ' ') {
      int last = to - 1;
      while (last > from && (bytes[last] & 0xc0) == 0x80) {
        last--;
      }
      if (blankAt(bytes, last, to) == 0) {
        break;
      }
      to = last;
    }
    append(bytes, from, to);
  }

  private void append(byte[] bytes, int from, int to) {
    int size = cellStarts[cells];
    if (size + to - from > text.length) {
      Limits.checkSize(source, (long) size + to - from);
      text = Arrays.copyOf(text, (int) Math.min(2L * size + to - from, Limits.BYTES));
    }
    System.arraycopy(bytes, from, text, size, to - from);
    if (++cells == cellStarts.length) {
      cellStarts = Arrays.copyOf(cellStarts, cells + cells / 2);
    }
    cellStarts[cells] = size + to - from;
    if (cells - rowStarts[rows] > Limits.COLUMNS) {
      throw Limits.exceeded(source, Limits.COLUMNS, "columns");
    }
  }

  public void add(String cell) {
    byte[] bytes = cell.getBytes(UTF_8);
    add(bytes, 0, bytes.length);
  }

  /** Adds a number that its source stores as one, so that a point in it is a decimal point. */
  public void addTyped(String number) {
    typed.set(cells);
    add(number);
  }

  /** Adds a finite number to a sheet as its eight bytes, which spares printing and parsing it. */
  public void addDouble(double number) {
    doubles.set(cells);
    append(oneDouble.putDouble(0, number).array(), 0, Double.BYTES);
  }

  public void endRow(int line) {
    int first = rowStarts[rows];
    if (cellStarts[cells] == cellStarts[first]) {
      typed.clear(first, cells);
      cells = first;
      return;
    }
    lines[rows] = line;
    widest = Math.max(widest, cells - first);
    if (++rows == rowStarts.length) {
      rowStarts = Arrays.copyOf(rowStarts, 2 * rows);
      lines = Arrays.copyOf(lines, 2 * rows);
    }
    rowStarts[rows] = cells;
    checkLimits(rows - 1);
  }

  private void checkLimits(int row) {
    if (rows > Limits.ROWS) {
      throw Limits.exceeded(source, Limits.ROWS, "rows");
    }
    if ((sheet ? (long) rows * widest : cells) > Limits.CELLS) {
      throw Limits.exceeded(source, Limits.CELLS, "cells");
    }
    for (int column = 0; length(row) > Limits.CELL_BYTES && column < width(row); column++) {
      if (to(row, column) - from(row, column) > Limits.CELL_BYTES) {
        throw error(
            row,
            "cell "
                + (column + 1)
                + " is longer than the limit of "
                + Limits.CELL_BYTES
                + " bytes. Look for a stray quote, or remove that column.");
      }
    }
  }

  /** The length of the space, control character or invisible mark at a position, or 0. */
  private static int blankAt(byte[] bytes, int at, int end) {
    if (bytes[at] >= 0) {
      return bytes[at] <= ' ' ? 1 : 0;
    }
    if (at + 1 < end && bytes[at] == (byte) 0xc2) {
      return bytes[at + 1] == (byte) 0xa0 ? 2 : 0;
    }
    if (at + 2 >= end || (bytes[at] & 0xf0) != 0xe0) {
      return 0;
    }
    int letter = (bytes[at] & 0x0f) << 12 | (bytes[at + 1] & 0x3f) << 6 | (bytes[at + 2] & 0x3f);
    return Character.isSpaceChar(letter) || letter == 0x200b || letter == 0xfeff ? 3 : 0;
  }

  public String source() {
    return source;
  }

  public int rows() {
    return rows;
  }

  public int width(int row) {
    return sheet ? widest : rowStarts[row + 1] - rowStarts[row];
  }

  /** The width of a row without the empty cells at its end. */
  public int reach(int row) {
    int reach = width(row);
    while (reach > 0 && isEmpty(row, reach - 1)) {
      reach--;
    }
    return reach;
  }

  /** The number of cells in a row that are not empty. */
  public int filled(int row) {
    int filled = 0;
    for (int column = width(row) - 1; column >= 0; column--) {
      filled += isEmpty(row, column) ? 0 : 1;
    }
    return filled;
  }

  /** The bytes in all the cells of a row. */
  public int length(int row) {
    return cellStarts[rowStarts[row + 1]] - cellStarts[rowStarts[row]];
  }

  public int line(int row) {
    return lines[row];
  }

  public byte[] bytes() {
    return text;
  }

  public int from(int row, int column) {
    return cellStarts[Math.min(rowStarts[row] + column, rowStarts[row + 1])];
  }

  public int to(int row, int column) {
    return from(row, column + 1);
  }

  public boolean isEmpty(int row, int column) {
    return from(row, column) == to(row, column);
  }

  public boolean isTyped(int row, int column) {
    return sheet && typed.get(rowStarts[row] + column);
  }

  /** Whether a cell came from {@link #addDouble}, so that its bytes are not text. */
  public boolean isDouble(int row, int column) {
    return sheet && !isEmpty(row, column) && doubles.get(rowStarts[row] + column);
  }

  public double doubleAt(int row, int column) {
    return ByteBuffer.wrap(text).getDouble(from(row, column));
  }

  public String text(int row, int column) {
    if (isDouble(row, column)) {
      return Double.toString(doubleAt(row, column));
    }
    return new String(text, from(row, column), to(row, column) - from(row, column), UTF_8);
  }

  /** The first cell of a row that is not empty. */
  public String firstText(int row) {
    int column = 0;
    while (isEmpty(row, column)) {
      column++;
    }
    return text(row, column);
  }

  /** Where the user finds a row. */
  public String place(int row) {
    return (sheet ? "row " : "line ") + lines[row];
  }

  public InputException error(int row, String problem) {
    return new InputException(source + ", " + place(row) + ": " + problem);
  }
}
