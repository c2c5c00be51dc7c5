package org.fmcit.io.internal.text;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.fmcit.internal.message.Words;

/** Reads a text input, such as a knowledge or graph file, in the encodings that tables may have. */
public final class TextFiles {
  private TextFiles() {}

  /**
   * The text without a byte-order mark, with \n for every line end, and with accents composed as in
   * the names of a table.
   *
   * @throws org.fmcit.InputException if the file cannot be read or is not text
   */
  public static String read(Path file) {
    return Words.normal(new String(utf8(file), StandardCharsets.UTF_8));
  }

  static byte[] utf8(Path file) {
    String source = file.toString();
    Remarks unused = new Remarks();
    return Decoder.toUtf8(Input.unpack(Input.read(file), source, unused), null, source, unused);
  }
}
