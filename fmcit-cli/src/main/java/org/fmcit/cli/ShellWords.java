package org.fmcit.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.fmcit.internal.message.Words;

/** Writes a command so that a POSIX shell reads the same words back. */
final class ShellWords {
  private ShellWords() {}

  static String join(List<String> words) {
    return words.stream().map(Words::forShell).collect(Collectors.joining(" "));
  }
}
