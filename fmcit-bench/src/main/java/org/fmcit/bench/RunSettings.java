package org.fmcit.bench;

import java.util.List;
import org.fmcit.Settings;

/** The settings of a {@link Bench}, checked. A count without a limit reads as the largest int. */
record RunSettings(Settings values) {
  private static final String NO_LIMIT = "none";

  static RunSettings defaults(int trialThreads) {
    return new RunSettings(
        Settings.none()
            .and("trials", NO_LIMIT)
            .and("minutes", NO_LIMIT)
            .and("trial-threads", trialThreads)
            .and("retime", NO_LIMIT)
            .and("retry-failed", false)
            .and("tables-only", false));
  }

  RunSettings with(String setting, Object value) {
    RunSettings changed =
        new RunSettings(values.overriddenBy(Settings.none().and(setting, value), "bench"));
    List.of("trials", "retime", "trial-threads").forEach(changed::count);
    List.of("retry-failed", "tables-only").forEach(changed.values::flag);
    changed.budgetSeconds();
    return changed;
  }

  boolean tablesOnly() {
    return values.flag("tables-only");
  }

  boolean retriesFailed() {
    return values.flag("retry-failed");
  }

  boolean isRetiming() {
    return isSet("retime");
  }

  int trialThreads() {
    return count("trial-threads");
  }

  /** Of the trials that a config states for a cell. */
  int trialsToRun(int stated) {
    return Math.min(stated, Math.min(count("trials"), count("retime")));
  }

  boolean asksForMoreThan(int trials) {
    return isSet("trials") && count("trials") > trials && !isRetiming();
  }

  double budgetSeconds() {
    return isSet("minutes") ? 60 * values.number("minutes", 0, 1e7) : Double.POSITIVE_INFINITY;
  }

  private int count(String setting) {
    return isSet(setting) ? values.integer(setting, 1, Integer.MAX_VALUE) : Integer.MAX_VALUE;
  }

  private boolean isSet(String setting) {
    return !values.text(setting).equals(NO_LIMIT);
  }
}
