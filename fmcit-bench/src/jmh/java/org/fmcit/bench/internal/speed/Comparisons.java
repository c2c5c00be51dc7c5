package org.fmcit.bench.internal.speed;

import org.fmcit.bench.internal.report.Sheet;

/** The rows of one part of the side-by-side. Each holds how many times as fast we are. */
record Targets(Sheet sheet, String notes) {
  /** Stands for a bar that is not set, and for the time of a peer that was not run. */
  static final double NONE = Double.NaN;

  Targets(String notes) {
    this(new Sheet(), notes);
  }

  void add(
      String work, double seconds, String rival, double rivalSeconds, double must, double aim) {
    double ratio = rivalSeconds / seconds;
    sheet.startRow();
    sheet.put("work", "Work", work);
    sheet.put("seconds", "Seconds", SpeedPage.number(seconds));
    sheet.put("against", "Against", rival);
    sheet.put("their_seconds", "Its seconds", SpeedPage.number(rivalSeconds));
    sheet.put("ratio", "Times as fast", SpeedPage.number(ratio));
    sheet.put("must", "Must", SpeedPage.number(must));
    sheet.put("must_outcome", "Outcome", outcome(ratio, must));
    sheet.put("aim", "Aim", SpeedPage.number(aim));
    sheet.put("aim_outcome", "Outcome", outcome(ratio, aim));
  }

  private static String outcome(double ratio, double bar) {
    if (Double.isNaN(bar)) {
      return "";
    }
    return Double.isNaN(ratio) ? "not run" : ratio >= bar ? "met" : "missed";
  }
}
