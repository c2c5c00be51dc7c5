package org.fmcit.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import org.fmcit.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Splits UTF-8 text into cells: RFC 4180 with any line end, blanks around quotes, and the backslash
 * escapes of R. Unlike a general CSV library it makes no string for a cell, splits at runs of
 * blanks, and refuses a quote that would swallow the following rows.
 */
public final class Splitter {
  /** As a delimiter, any run of spaces and tabs. */
  public static final char BLANKS = '\0';

  private final byte[] text;
  private final char delimiter;
  private int at;
  private int line = 1;

  public Splitter(byte[] text, char delimiter, int skippedLines) {
    this.text = text;
    this.delimiter = delimiter;
    for (; at < text.length && line <= skippedLines; at++) {
      line += endsLine(text, at) ? 1 : 0;
    }
  }

  /** The delimiter in Excel's first line, such as "sep=;". */
  public static @Nullable Character declaredDelimiter(byte[] text) {
    int start = text.length > 0 && text[0] == '"' ? 1 : 0;
    String head = new String(text, start, Math.min(text.length - start, 6), UTF_8);
    if (head.length() < 6 || !head.regionMatches(true, 0, "sep=", 0, 4)) {
      return null;
    }
    char delimiter = head.charAt(4);
    return ("\r\n\",;\t" + delimiter).indexOf(head.charAt(5)) >= 0
            && delimiter <= '~'
            && "\r\n\"".indexOf(delimiter) < 0
        ? delimiter
        : null;
  }

  /** Whether this byte is the last of a line end. */
  public static boolean endsLine(byte[] text, int at) {
    return text[at] == '\n'
        || (text[at] == '\r' && (at + 1 == text.length || text[at + 1] != '\n'));
  }

  public Grid all(String source) {
    return rest(new Grid(source, false, text.length));
  }

  /** As {@link #all}, but the cells overwrite the text, which they never overtake. */
  public Grid allInPlace(String source) {
    return rest(new Grid(source, false, text));
  }

  private Grid rest(Grid grid) {
    while (at < text.length) {
      readRow(grid);
    }
    return grid;
  }

  /** The first rows, up to one that cannot be split. */
  public Grid sample(String source, int rows, int bytes) {
    Grid grid = new Grid(source, false, Math.min(bytes, text.length));
    int start = at;
    try {
      while (at < text.length && grid.rows() < rows && (at - start < bytes || grid.rows() < 5)) {
        readRow(grid);
      }
    } catch (InputException wrongDelimiterOrReportedLater) {
      return grid;
    }
    return grid;
  }

  private void readRow(Grid grid) {
    int firstLine = line;
    // A quote in a comment opens nothing.
    boolean comment = at + 1 < text.length && text[at] == '#' && text[at + 1] == ' ';
    while (true) {
      at = skipBlanks(at);
      if (delimiter == BLANKS && isLineEnd(at)) {
        break;
      }
      if (at == text.length || text[at] != '"' || !readQuoted(grid, comment)) {
        int start = at;
        at = plainEnd(at);
        grid.add(text, start, at);
      }
      if (isLineEnd(at)) {
        break;
      }
      at++;
    }
    at += at < text.length && !endsLine(text, at) ? 2 : 1;
    line++;
    grid.endRow(firstLine);
  }

  private int plainEnd(int start) {
    byte[] bytes = text;
    int one = delimiter == BLANKS ? ' ' : delimiter;
    int other = delimiter == BLANKS ? '\t' : delimiter;
    for (int end = start; end < bytes.length; end++) {
      byte b = bytes[end];
      if (b == one || b == other || b == '\n' || b == '\r') {
        return end;
      }
    }
    return bytes.length;
  }

  /** Reads a quoted cell, or returns false if its quotes are part of the text, as in "Big" one. */
  private boolean readQuoted(Grid grid, boolean comment) {
    char escape = '"';
    int close = closingQuote(escape, comment);
    if (!closesCell(close) && close < text.length && text[close - 1] == '\\') {
      escape = '\\';
      close = closingQuote(escape, comment);
    }
    int breaks = 0;
    boolean escaped = false;
    for (int i = at + 1; i < close; i++) {
      breaks += endsLine(text, i) ? 1 : 0;
      escaped |= text[i] == '"';
    }
    if (!closesCell(close)) {
      if (!comment && (breaks > 0 || close == text.length)) {
        throw new InputException(
            grid.source()
                + ", line "
                + line
                + ": a quote opens a cell and is not closed. Close it or remove it; a quote inside a quoted cell is written twice.");
      }
      return false;
    }
    if (escaped) {
      byte[] cell = unescape(close, escape);
      grid.add(cell, 0, cell.length);
    } else {
      grid.add(text, at + 1, close);
    }
    line += breaks;
    at = delimiter == BLANKS ? close + 1 : skipBlanks(close + 1);
    return true;
  }

  private byte[] unescape(int close, char escape) {
    ByteArrayOutputStream cell = new ByteArrayOutputStream();
    for (int i = at + 1; i < close; i++) {
      i += text[i] == escape && text[i + 1] == '"' ? 1 : 0;
      cell.write(text[i]);
    }
    return cell.toByteArray();
  }

  /** The position of the next quote that is not escaped, or where the search for it ended. */
  private int closingQuote(char escape, boolean withinLine) {
    for (int i = at + 1; i < text.length; i++) {
      if (text[i] == escape && i + 1 < text.length && text[i + 1] == '"') {
        i++;
      } else if (text[i] == '"' || (withinLine && isLineEnd(i))) {
        return i;
      }
    }
    return text.length;
  }

  private boolean closesCell(int close) {
    if (close == text.length || text[close] != '"') {
      return false;
    }
    int next = skipBlanks(close + 1);
    return isLineEnd(next) || (delimiter == BLANKS ? next > close + 1 : text[next] == delimiter);
  }

  private int skipBlanks(int start) {
    int end = start;
    while (end < text.length && (text[end] == ' ' || text[end] == '\t') && text[end] != delimiter) {
      end++;
    }
    return end;
  }

  private boolean isLineEnd(int position) {
    return position == text.length || text[position] == '\n' || text[position] == '\r';
  }
}
