package org.fmcit.latent;

import org.fmcit.Settings;

/** The settings of {@link LatentTest}, checked and typed. */
record LatentSettings(
    boolean network, boolean projection, int solverSteps, int width, int trainingSteps) {
  static final Settings DEFAULTS =
      Settings.none()
          .and("network", true)
          .and("projection", true)
          .and("solver-steps", 4)
          .and("width", 32)
          .and("training-steps", 1500);

  static LatentSettings parse(Settings settings) {
    return new LatentSettings(
        settings.flag("network"),
        settings.flag("projection"),
        settings.integer("solver-steps", 1, 1000),
        settings.integer("width", 1, 4096),
        settings.integer("training-steps", 1, 1_000_000));
  }
}
