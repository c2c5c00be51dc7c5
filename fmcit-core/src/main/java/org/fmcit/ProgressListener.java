package org.fmcit;

/** Hears about long work and can cancel it. Calls may come from several threads at once. */
public interface ProgressListener {
  /** Ignores everything and never cancels. */
  ProgressListener SILENT = new ProgressListener() {};

  /** A stage has finished {@code done} of its {@code total} units; it starts with zero. */
  default void progress(String stage, long done, long total) {}

  /** Something that the user should know. */
  default void note(String message) {}

  /**
   * Something that may spoil a result. The message names the columns and the way out, and may come
   * more than once. By default it goes to {@link #note}, after "Warning: ".
   */
  default void warning(String message) {
    note("Warning: " + message);
  }

  /** Once this is true, the work ends with a {@link java.util.concurrent.CancellationException}. */
  default boolean isCancelled() {
    return false;
  }
}
