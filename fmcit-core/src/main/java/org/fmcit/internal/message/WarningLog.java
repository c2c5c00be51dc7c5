package org.fmcit.internal.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.fmcit.DataSet;
import org.fmcit.ProgressListener;

/** Keeps the warnings of one piece of work for its result, and passes each on once. */
public final class WarningLog implements ProgressListener {
  private final ProgressListener listener;
  private final List<String> aboutData;

  /** Sorted, since the order in which threads raise them is chance. */
  private final Set<String> raised = new TreeSet<>();

  private WarningLog(ProgressListener listener, List<String> aboutData) {
    this.listener = listener;
    this.aboutData = aboutData;
  }

  /** A log that starts with the data's own warnings, which the listener hears at once. */
  public static WarningLog about(DataSet data, ProgressListener listener) {
    data.warnings().forEach(listener::warning);
    return new WarningLog(listener, data.warnings());
  }

  /** A log for work that reads no data. */
  public static WarningLog empty(ProgressListener listener) {
    return new WarningLog(listener, List.of());
  }

  /** An empty log. */
  public static WarningLog over(ProgressListener listener) {
    return new WarningLog(listener, List.of());
  }

  /** The number of different warnings that were raised. */
  public synchronized int count() {
    return raised.size();
  }

  /** The data's warnings, and then those raised since. */
  public synchronized List<String> warnings() {
    List<String> all = new ArrayList<>(aboutData);
    all.addAll(raised);
    return List.copyOf(all);
  }

  @Override
  public void warning(String message) {
    if (isNew(message)) {
      listener.warning(message);
    }
  }

  private synchronized boolean isNew(String message) {
    return !aboutData.contains(message) && raised.add(message);
  }

  @Override
  public void progress(String stage, long done, long total) {
    listener.progress(stage, done, total);
  }

  @Override
  public void note(String message) {
    listener.note(message);
  }

  @Override
  public boolean isCancelled() {
    return listener.isCancelled();
  }
}
