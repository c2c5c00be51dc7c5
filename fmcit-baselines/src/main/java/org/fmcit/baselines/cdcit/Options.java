package org.fmcit.baselines.cdcit;

import org.fmcit.InputException;
import org.fmcit.Settings;
import org.fmcit.baselines.internal.resampling.Classifier;

/** The settings of CDCIT, read and checked. */
record Options(
    int repeats,
    Path path,
    int stridedSteps,
    Statistic statistic,
    PValue pValue,
    Scaling scaling,
    Denoiser denoiser,
    Classifier classifier) {
  private static final float SAFE_RATE = 0.001f;

  /** The way from noise to a copy. */
  enum Path {
    FULL,
    STRIDED
  }

  enum Statistic {
    CMI,
    RDC,
    CORRELATION
  }

  enum PValue {
    /** Counts ties, and the observed statistic itself. */
    VALID,
    /** The share of the copies whose statistic is larger, which can be zero. */
    REFERENCE
  }

  /**
   * What to throw for a copy that is not finite. With safe settings the fault is not the user's.
   */
  RuntimeException divergence() {
    String what = "The diffusion model of cdcit diverged.";
    return scaling == Scaling.NORMAL_SCORES && denoiser.rate() <= SAFE_RATE
        ? new IllegalStateException(what)
        : new InputException(
            what + " Use scaling=normal-scores and a learning-rate of at most 0.001.");
  }

  static Options of(Settings settings) {
    return new Options(
        settings.integer("repeats", 1, 1_000_000),
        settings.choice("sampler", Path.class),
        settings.integer("steps", 1, Schedule.STEPS),
        settings.choice("statistic", Statistic.class),
        settings.choice("p-value", PValue.class),
        settings.choice("scaling", Scaling.class),
        new Denoiser(
            settings.integer("width", 2, 4096),
            settings.integer("epochs", 1, Integer.MAX_VALUE),
            settings.integer("batch", 1, Integer.MAX_VALUE),
            (float) settings.number("learning-rate", 1e-8, 1)),
        Classifier.of(settings, 1, 1));
  }
}
