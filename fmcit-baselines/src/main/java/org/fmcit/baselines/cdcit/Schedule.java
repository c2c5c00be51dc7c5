package org.fmcit.baselines.cdcit;

import java.util.ArrayList;
import java.util.List;
import org.fmcit.backend.Step;

/** The linear noise schedule of Ho, Jain and Abbeel (NeurIPS 2020), and two ways back along it. */
final class Schedule {
  static final int STEPS = 1000;

  private static final double FIRST_BETA = 1e-4;
  private static final double LAST_BETA = 0.02;
  private static final double[] SIGNAL = new double[STEPS];
  private static final double[] NOISE = new double[STEPS];

  static {
    double kept = 1;
    for (int t = 0; t < STEPS; t++) {
      kept *= 1 - beta(t);
      SIGNAL[t] = Math.sqrt(kept);
      NOISE[t] = Math.sqrt(1 - kept);
    }
  }

  private Schedule() {}

  private static double beta(int t) {
    return FIRST_BETA + (LAST_BETA - FIRST_BETA) * t / (STEPS - 1);
  }

  /** The weight of the clean value at a time. */
  static double signal(int t) {
    return SIGNAL[t];
  }

  /** The weight of the standard normal noise at a time. */
  static double noise(int t) {
    return NOISE[t];
  }

  /** Every step, with fresh noise in all but the last. */
  static List<Step> ancestral(float[][] embedding) {
    List<Step> steps = new ArrayList<>();
    for (int t = STEPS - 1; t >= 0; t--) {
      double keep = 1 / Math.sqrt(1 - beta(t));
      double predictedNoise = -keep * beta(t) / noise(t);
      double freshNoise = t == 0 ? 0 : Math.sqrt(beta(t));
      steps.add(step(embedding[t], keep, predictedNoise).withNoise((float) freshNoise));
    }
    return steps;
  }

  /** Evenly spaced steps without noise (DDIM: Song, Meng and Ermon, ICLR 2021). */
  static List<Step> strided(float[][] embedding, int count) {
    List<Step> steps = new ArrayList<>();
    for (int left = count; left > 0; left--) {
      int t = left * STEPS / count - 1;
      int next = (left - 1) * STEPS / count - 1;
      double nextSignal = next < 0 ? 1 : signal(next);
      double nextNoise = next < 0 ? 0 : noise(next);
      double keep = nextSignal / signal(t);
      steps.add(step(embedding[t], keep, nextNoise - keep * noise(t)));
    }
    return steps;
  }

  private static Step step(float[] time, double keep, double predictedNoise) {
    return Step.reading(time).withKeep((float) keep).withField((float) predictedNoise);
  }
}
