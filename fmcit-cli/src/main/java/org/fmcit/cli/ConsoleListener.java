package org.fmcit.cli;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.LongSupplier;
import org.fmcit.ProgressListener;
import org.fmcit.internal.message.Remedy;

/**
 * Shows each note and warning once, with flags for Java methods, and, on a terminal, a bar with the
 * time left in the current stage.
 */
final class ConsoleListener implements ProgressListener {
  private static final int LINE_WIDTH = 78;
  private static final int BAR_WIDTH = 20;
  private static final long REDRAW_MILLIS = 200;

  /** Spaces, since not every Windows console knows the escape sequence. */
  static final String ERASE_LINE = "\r" + " ".repeat(LINE_WIDTH) + "\r";

  private final PrintWriter err;
  private final boolean drawsBar;
  private final LongSupplier clockMillis;
  private final Set<String> noted = new HashSet<>();

  private String stage = "";
  private long stageStart;
  private long doneAtStart;
  private volatile long lastDrawn;
  private boolean barVisible;

  ConsoleListener(PrintWriter err, boolean drawsBar, LongSupplier clockMillis) {
    this.err = err;
    this.drawsBar = drawsBar;
    this.clockMillis = clockMillis;
    this.lastDrawn = clockMillis.getAsLong();
  }

  @Override
  public void progress(String name, long done, long total) {
    // Most calls return here, so that busy threads do not queue for the lock.
    if (drawsBar
        && (done == 0 || done >= total || clockMillis.getAsLong() - lastDrawn >= REDRAW_MILLIS)) {
      draw(name, done, total);
    }
  }

  @Override
  public synchronized void note(String message) {
    if (noted.add(message)) {
      eraseBar();
      err.println(Remedy.asFlags(message));
      err.flush();
    }
  }

  /** Whether this line was shown already. */
  synchronized boolean hasShown(String line) {
    return noted.contains(line);
  }

  synchronized void eraseBar() {
    if (barVisible) {
      err.print(ERASE_LINE);
      err.flush();
      barVisible = false;
    }
  }

  private synchronized void draw(String name, long done, long total) {
    long now = clockMillis.getAsLong();
    if (done == 0 || !name.equals(stage)) {
      stage = name;
      stageStart = now;
      doneAtStart = done;
    }
    if (done >= total) {
      eraseBar();
    } else if (now - lastDrawn >= REDRAW_MILLIS) {
      lastDrawn = now;
      int filled = (int) (BAR_WIDTH * done / total);
      String bar = "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled);
      String line =
          "[" + bar + "] " + done + "/" + total + timeLeft(now, done, total) + "  " + name;
      err.print("\r" + (line + " ".repeat(LINE_WIDTH)).substring(0, LINE_WIDTH));
      err.flush();
      barVisible = true;
    }
  }

  private String timeLeft(long now, long done, long total) {
    if (done <= doneAtStart) {
      return "";
    }
    long seconds =
        (long) Math.ceil((now - stageStart) / 1e3 / (done - doneAtStart) * (total - done));
    return String.format(
        Locale.ROOT, ", %d:%02d:%02d left", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }
}
