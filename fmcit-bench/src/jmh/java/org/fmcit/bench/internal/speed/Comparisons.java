package org.fmcit.bench.internal.speed;

import org.fmcit.bench.internal.report.Sheet;

/** The rows of one part of the side-by-side. Each holds how many times as fast we are. */
record Comparisons(Sheet sheet, String notes) {
  /** Stands for the time of a peer that was not run. */
  static final double NONE = Double.NaN;

  Comparisons(String notes) {
    this(new Sheet(), notes);
  }

  void add(String work, double seconds, String rival, double rivalSeconds) {
    sheet.startRow();
    sheet.put("work", "Work", work);
    sheet.put("seconds", "Seconds", SpeedPage.number(seconds));
    sheet.put("against", "Against", rival + (Double.isNaN(rivalSeconds) ? " (not run)" : ""));
    sheet.put("their_seconds", "Its seconds", SpeedPage.number(rivalSeconds));
    sheet.put("ratio", "Times as fast", SpeedPage.number(rivalSeconds / seconds));
  }
}
