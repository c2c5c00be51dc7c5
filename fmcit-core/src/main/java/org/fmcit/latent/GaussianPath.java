package org.fmcit.latent;

import java.util.ArrayList;
import java.util.List;
import org.fmcit.backend.Step;

/**
 * A head's field is the exact one from N(0, 1) to itself, slope(t) times the state, plus its
 * network. A network that gives zero therefore leaves the residual as it is.
 */
final class GaussianPath {
  private GaussianPath() {}

  static float slope(float t) {
    return (2 * t - 1) / (t * t + (1 - t) * (1 - t));
  }

  /** The time as the network reads it. */
  static float timeInput(float t) {
    return 2 * t - 1;
  }

  /** The midpoint rule from one time to another. */
  static List<Step> midpoint(float from, float to, int count) {
    List<Step> steps = new ArrayList<>();
    float h = (to - from) / count;
    for (int k = 0; k < count; k++) {
      float t = from + k * h;
      float middle = t + h / 2;
      steps.add(new Step(new float[] {timeInput(t)}, true, 1 + h / 2 * slope(t), h / 2, 0, 0, 0));
      steps.add(new Step(new float[] {timeInput(middle)}, false, h * slope(middle), h, 1, 0, 0));
    }
    return steps;
  }
}
