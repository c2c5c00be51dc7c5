package org.fmcit.io.table;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Reads a text input, such as a knowledge or graph file. */
public final class TextFiles {
  private TextFiles() {}

  /** The text without a byte-order mark, with \n for every line end. */
  public static String read(Path file) {
    return decode(Input.read(file));
  }

  static String decode(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    return text.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
  }
}
