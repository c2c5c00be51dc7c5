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
      Step toMiddle =
          Step.reading(timeInput(t)).savingAnchor().withKeep(1 + h / 2 * slope(t)).withField(h / 2);
      Step wholeFromAnchor =
          Step.reading(timeInput(middle)).withAnchor(1).withKeep(h * slope(middle)).withField(h);
      steps.add(toMiddle);
      steps.add(wholeFromAnchor);
    }
    return steps;
  }
}
