package org.fmcit.bench.internal.run;

import java.io.Serializable;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fmcit.bench.internal.measure.Texts;

/**
 * What a trial gave.
 *
 * @param values the p-values of a test or the scores of a search; empty after a failure
 * @param error one line about the failure; empty if there was none
 * @param platform one line with the version, backend, JDK and processor
 */
public record Outcome(List<Double> values, String error, Timing timing, String platform)
    implements Serializable {
  private static final int LONGEST_ERROR = 300;
  private static final Pattern FOLDERS =
      Pattern.compile("(?<![\\w.)])([A-Za-z]:)?[/\\\\]([^\\s/\\\\]+[/\\\\])+");

  public Outcome {
    values = List.copyOf(values);
    error = oneLine(error);
    platform = oneLine(platform);
  }

  /** Results get published, so the message loses the names of this machine's folders. */
  static Outcome failure(Throwable cause, int threads, String platform) {
    String message = cause.getMessage() == null ? "" : ": " + cause.getMessage();
    String error = cause.getClass().getName().replaceFirst(".*\\.", "") + message;
    error =
        FOLDERS.matcher(error.substring(0, Math.min(error.length(), LONGEST_ERROR))).replaceAll("");
    return new Outcome(List.of(), error, Timing.unwatched(0, threads), platform);
  }

  /** Whether the method threw. */
  public boolean failed() {
    return !error.isEmpty();
  }

  /**
   * Whether a rerun shows that the code has changed: it failed, or its numbers differ in the digits
   * that a CSV file keeps. Vectors of another width round differently, so they show nothing.
   */
  public boolean isContradictedBy(Outcome rerun) {
    return rerun.failed()
        || (Platform.backendIn(platform).equals(Platform.backendIn(rerun.platform))
            && IntStream.range(0, Math.min(values.size(), rerun.values.size()))
                .anyMatch(
                    i -> !Texts.forCsv(values.get(i)).equals(Texts.forCsv(rerun.values.get(i)))));
  }

  /** A copy with what a runner knows about the machine during the trial. */
  public Outcome watched(int atOnce, boolean uncontended) {
    Timing known = new Timing(timing.seconds(), timing.threads(), atOnce, uncontended && !failed());
    return new Outcome(values, error, known, platform);
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\p{Cntrl}\\s]+", " ").strip();
  }
}
