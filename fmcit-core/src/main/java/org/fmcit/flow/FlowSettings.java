package org.fmcit.flow;

import org.fmcit.Settings;

/** The settings of {@link FlowTest}, checked and typed. */
record FlowSettings(
    int steps,
    Crt conditional,
    Crt marginal,
    double trainShare,
    int epochs,
    int width,
    int batch,
    float rate) {
  private static final String SAME = "same";
  private static final int MOST_REPEATS = 1_000_000;

  static final Settings DEFAULTS =
      Settings.none()
          .and("steps", 50)
          .and("repeats", 100)
          .and("statistic", Statistic.RDC)
          .and("marginal-repeats", SAME)
          .and("marginal-statistic", SAME)
          .and("train-share", 0.5)
          .and("epochs", 200)
          .and("width", 256)
          .and("batch", 1024)
          .and("rate", 0.001);

  /** How a randomisation test is run. */
  record Crt(int repeats, Statistic statistic) {}

  static FlowSettings parse(Settings settings) {
    return new FlowSettings(
        settings.integer("steps", 1, 10_000),
        crt(settings, "repeats", "statistic"),
        crt(settings, marginalName(settings, "repeats"), marginalName(settings, "statistic")),
        settings.fraction("train-share"),
        settings.integer("epochs", 1, Integer.MAX_VALUE),
        settings.integer("width", 1, 4096),
        settings.integer("batch", 1, Integer.MAX_VALUE),
        (float) settings.fraction("rate"));
  }

  private static String marginalName(Settings settings, String name) {
    return settings.text("marginal-" + name).equals(SAME) ? name : "marginal-" + name;
  }

  private static Crt crt(Settings settings, String repeats, String statistic) {
    return new Crt(
        settings.integer(repeats, 1, MOST_REPEATS), settings.choice(statistic, Statistic.class));
  }

  Crt crt(int conditions) {
    return conditions == 0 ? marginal : conditional;
  }
}
