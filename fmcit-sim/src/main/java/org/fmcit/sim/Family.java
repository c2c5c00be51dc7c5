package org.fmcit.sim;

import java.util.function.Function;
import org.fmcit.Seed;
import org.fmcit.Settings;

/**
 * A kind of simulated data.
 *
 * @param model checks the settings at once and returns the function that draws a sample
 */
record Family(
    String name,
    String description,
    Settings defaults,
    Function<Settings, Function<Seed, Sample>> model) {
  /** The most rows or columns that a family draws. */
  static final int MAX_SIZE = 100_000_000;
}
