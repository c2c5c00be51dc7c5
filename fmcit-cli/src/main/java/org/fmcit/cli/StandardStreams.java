package org.fmcit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.lang.reflect.Constructor;

/** The process's output streams, in UTF-8 whatever the locale. */
final class StandardStreams {
  private StandardStreams() {}

  static PrintWriter out() {
    return new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8);
  }

  static PrintWriter err() {
    return new PrintWriter(new FileOutputStream(errorDescriptor()), true, UTF_8);
  }

  /** Whether standard error is a terminal. Java cannot tell, so bin/fmcit says it. */
  static boolean errIsTerminal() {
    String stated = System.getProperty("fmcit.terminal");
    return stated == null ? System.console() != null : Boolean.parseBoolean(stated);
  }

  /**
   * No option turns off Java's warning about the vector module, so bin/fmcit filters descriptor 2.
   * It hands over the real standard error too: through the filter our lines could arrive late.
   */
  private static FileDescriptor errorDescriptor() {
    Integer unfiltered = Integer.getInteger("fmcit.stderr");
    if (unfiltered == null) {
      return FileDescriptor.err;
    }
    try {
      Constructor<FileDescriptor> byNumber = FileDescriptor.class.getDeclaredConstructor(int.class);
      return byNumber.trySetAccessible() ? byNumber.newInstance(unfiltered) : FileDescriptor.err;
    } catch (ReflectiveOperationException e) {
      return FileDescriptor.err;
    }
  }
}
