package org.fmcit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ConsoleListenerTest {
  private final StringWriter err = new StringWriter();
  private final AtomicLong clock = new AtomicLong();

  private ConsoleListener quarterDoneAfterHalfAMinute(boolean terminal) {
    ConsoleListener listener = new ConsoleListener(new PrintWriter(err), terminal, clock::get);
    listener.progress("screen", 0, 100);
    clock.set(30_000);
    listener.progress("screen", 25, 100);
    return listener;
  }

  @Test
  void theBarShowsTheTimeLeftAndIsErasedAtTheEnd() {
    ConsoleListener listener = quarterDoneAfterHalfAMinute(true);
    assertThat(err.toString()).startsWith("\r[#####---------------] 25/100, 0:01:30 left  screen");
    listener.progress("screen", 100, 100);
    assertThat(err.toString()).endsWith(ConsoleListener.ERASE_LINE);
  }

  @Test
  void withoutATerminalOnlyNotesAppearAndEachOnce() {
    ConsoleListener listener = quarterDoneAfterHalfAMinute(false);
    listener.note("slow backend");
    listener.note("slow backend");
    assertThat(err.toString().lines()).containsExactly("slow backend");
  }
}
