package org.fmcit.io.table.internal.parse;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.Map;
import org.fmcit.InputException;
import org.fmcit.io.internal.text.Grid;
import org.fmcit.io.internal.text.Remarks;
import org.fmcit.io.internal.text.Splitter;
import org.fmcit.io.table.internal.ReadOptions;

/** A delimited text, split at the delimiter that was set, declared or detected. */
public record Delimited(Grid grid, char delimiter) {
  /** In order of preference: the earlier ones are less likely to be part of a cell. */
  private static final char[] CANDIDATES = {'\t', ';', ',', '|', Splitter.BLANKS};

  private static final int SAMPLE_ROWS = 200;
  private static final int SAMPLE_BYTES = 1 << 14;

  /** Uses up the text. */
  public static Delimited split(byte[] text, ReadOptions options, String source, Remarks remarks) {
    refuseMarkup(text, source);
    int skipped = options.skippedLines == null ? 0 : options.skippedLines;
    Character chosen = options.delimiter;
    Character declared = Splitter.declaredDelimiter(text);
    if (declared != null) {
      skipped = Math.max(skipped, 1);
      chosen = chosen == null ? declared : chosen;
    }
    char delimiter =
        chosen == null ? detect(text, skipped, source) : chosen == ' ' ? Splitter.BLANKS : chosen;
    Splitter splitter = new Splitter(text, delimiter, skipped);
    Grid grid = delimiter == Splitter.BLANKS ? splitter.all(source) : splitter.allInPlace(source);
    if (delimiter == Splitter.BLANKS && !isRectangular(grid, 1)) {
      // pandas writes nothing between two spaces for a missing cell.
      Grid strict = new Splitter(text, ' ', skipped).all(source);
      grid = isRectangular(strict, 0) && strict.rows() > 0 && strict.width(0) > 1 ? strict : grid;
    }
    remarks.format.add(name(delimiter));
    return new Delimited(grid, delimiter);
  }

  private static void refuseMarkup(byte[] text, String source) {
    String head =
        new String(text, 0, Math.min(text.length, 64), UTF_8)
            .replace(" ", "")
            .replace("\r", "")
            .replace("\n", "");
    for (String start :
        new String[] {"{\"", "[{\"", "[[", "<?xml", "<!doctype", "<html", "<table"}) {
      if (head.regionMatches(true, 0, start, 0, start.length())) {
        throw new InputException(
            source
                + " looks like "
                + (start.charAt(0) == '<' ? "HTML or XML" : "JSON")
                + ", not a delimited table. Save it as CSV or xlsx.");
      }
    }
  }

  private static char detect(byte[] text, int skipped, String source) {
    int start = Math.max(skipped, leadingComments(text) - 1);
    char best = ',';
    double bestScore = 0;
    boolean bestFitsHeader = false;
    for (char candidate : CANDIDATES) {
      Grid sample = new Splitter(text, candidate, start).sample(source, SAMPLE_ROWS, SAMPLE_BYTES);
      boolean fitsHeader = sample.rows() > 1 && isRectangular(sample, 0);
      if (candidate == Splitter.BLANKS && bestFitsHeader && !fitsHeader) {
        // Spaces would free the numbers of cells such as 170 cm, but the header shows one column.
        break;
      }
      double score = score(sample);
      // Any text has spaces, so they must fit clearly better than a real delimiter. They also split
      // at tabs, and must then gain more than the header alone.
      double margin = best == '\t' ? 0.1 + 1.0 / sample.rows() : 0.1;
      if (score > bestScore + (candidate == Splitter.BLANKS && bestScore > 0 ? margin : 0)) {
        best = candidate;
        bestScore = score;
        bestFitsHeader = fitsHeader;
      }
    }
    return best;
  }

  private static int leadingComments(byte[] text) {
    int lines = 0;
    int at = 0;
    while (at < text.length && text[at] == '#') {
      while (at < text.length && !Splitter.endsLine(text, at)) {
        at++;
      }
      at++;
      lines++;
    }
    return lines;
  }

  /** The right delimiter gives rows of one width, and leaves the numbers whole. */
  private static double score(Grid sample) {
    Map<Integer, Integer> rowsByWidth = new HashMap<>();
    NumberScanner scanner = new NumberScanner();
    int agreeing = 0;
    long splitBytes = 0;
    long bytes = 0;
    long numberBytes = 0;
    for (int row = 0; row < sample.rows(); row++) {
      int width = sample.width(row);
      bytes += sample.length(row);
      if (width > 1) {
        splitBytes += sample.length(row);
        rowsByWidth.put(width, rowsByWidth.getOrDefault(width, 0) + 1);
        agreeing = Math.max(agreeing, rowsByWidth.getOrDefault(width, 0));
        for (int column = 0; column < width; column++) {
          numberBytes +=
              scanner.scan(sample, row, column) && !scanner.spaced
                  ? sample.to(row, column) - sample.from(row, column)
                  : 0;
        }
      }
    }
    return splitBytes * 4 <= bytes
        ? 0
        : (double) agreeing / Math.max(2, sample.rows()) + 0.5 * numberBytes / bytes;
  }

  private static boolean isRectangular(Grid grid, int firstRow) {
    for (int row = firstRow + 1; row < grid.rows(); row++) {
      if (grid.width(row) != grid.width(firstRow)) {
        return false;
      }
    }
    return true;
  }

  private static String name(char delimiter) {
    return switch (delimiter) {
      case ',' -> "commas";
      case ';' -> "semicolons";
      case '\t' -> "tabs";
      case Splitter.BLANKS -> "spaces";
      default -> "split at " + delimiter;
    };
  }
}
