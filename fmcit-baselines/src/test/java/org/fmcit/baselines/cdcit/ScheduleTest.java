package org.fmcit.baselines.cdcit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.fmcit.backend.Step;
import org.junit.jupiter.api.Test;

class ScheduleTest {
  private static final double MEAN = 2;
  private static final double DEVIATION = 0.5;

  /** An embedding that holds the time itself. */
  private static float[][] times() {
    float[][] times = new float[Schedule.STEPS][];
    Arrays.setAll(times, t -> new float[] {t});
    return times;
  }

  /** The mean and deviation that the steps reach with the exact noise predictor of a normal law. */
  private static double[] lawAfter(List<Step> steps) {
    double mean = 0;
    double variance = 1;
    for (Step step : steps) {
      int t = (int) step.inputs()[0];
      double signal = Schedule.signal(t);
      double slope = Schedule.noise(t) / (1 + signal * signal * (DEVIATION * DEVIATION - 1));
      double gain = step.keep() + step.field() * slope;
      mean = gain * mean - step.field() * slope * signal * MEAN;
      variance = gain * gain * variance + step.noise() * step.noise();
    }
    return new double[] {mean, Math.sqrt(variance)};
  }

  @Test
  void theFullSamplerReachesANormalLaw() {
    assertThat(lawAfter(Schedule.ancestral(times())))
        .containsExactly(new double[] {MEAN, DEVIATION}, within(0.005));
  }

  @Test
  void theStridedSamplerCoversTheScheduleAndConverges() {
    List<Step> steps = Schedule.strided(times(), 50);
    assertThat(steps.stream().map(step -> (int) step.inputs()[0]))
        .hasSize(50)
        .startsWith(999, 979)
        .endsWith(19);
    assertThat(lawAfter(steps)).containsExactly(new double[] {MEAN, DEVIATION}, within(0.04));
    assertThat(lawAfter(Schedule.strided(times(), 1000)))
        .containsExactly(new double[] {MEAN, DEVIATION}, within(0.01));
  }
}
