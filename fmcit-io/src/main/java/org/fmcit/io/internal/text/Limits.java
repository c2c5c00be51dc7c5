package org.fmcit.io.internal.text;

import java.util.Locale;
import org.fmcit.InputException;

/** The largest input that is read, and the messages that refuse more. */
public final class Limits {
  public static final int BYTES = 1 << 30;
  static final int ROWS = 20_000_000;
  public static final int COLUMNS = 100_000;
  static final int CELLS = 200_000_000;
  public static final int CELL_BYTES = 1_000_000;
  public static final int LEVELS = 1_000;

  /** The bytes may be held twice, and the places of the cells and the numbers come on top. */
  private static final int HEAP_PER_BYTE = 3;

  private Limits() {}

  /** Refuses a text of this size before memory is spent on it. */
  public static void checkSize(String source, long bytes) {
    checkUnpackedSize(source, bytes);
    if (bytes * HEAP_PER_BYTE > Runtime.getRuntime().maxMemory()) {
      throw outOfMemory(source);
    }
  }

  /** Refuses a table by the shape that its file states, before any cell is read. */
  public static void checkShape(String source, long rows, int columns) {
    if (rows > ROWS) {
      throw exceeded(source, ROWS, "rows");
    }
    if (columns > COLUMNS) {
      throw exceeded(source, COLUMNS, "columns");
    }
    if (rows * columns > CELLS) {
      throw exceeded(source, CELLS, "cells");
    }
  }

  public static void checkUnpackedSize(String source, long bytes) {
    if (bytes > BYTES) {
      throw exceeded(source, BYTES, "bytes once unpacked");
    }
  }

  static InputException exceeded(String source, int limit, String what) {
    return new InputException(
        String.format(
            Locale.ROOT,
            "%s has more than %,d %s, which is the limit. Save a sample of the rows, or fewer columns.",
            source,
            limit,
            what));
  }

  public static InputException outOfMemory(String source) {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return new InputException(
        source
            + " does not fit into Java's heap of "
            + megabytes
            + " MB. Give it more memory, as in JAVA_OPTS=-Xmx"
            + (4 * megabytes / 1024 + 1)
            + "g, or save a sample of the rows.");
  }
}
