package org.fmcit.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fmcit.InputException;

/** Brings the bytes of a file or stream into memory. */
final class Input {
  private Input() {}

  static byte[] read(Path file) {
    if (!Files.exists(file)) {
      throw new InputException("There is no file " + file + ".");
    }
    try (InputStream stream = Files.newInputStream(file)) {
      return read(stream, file.toString());
    } catch (IOException e) {
      throw new InputException("Cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  static byte[] read(InputStream stream, String name) {
    try {
      return stream.readAllBytes();
    } catch (IOException e) {
      throw new InputException("Cannot read " + name + ": " + e.getMessage(), e);
    }
  }
}
