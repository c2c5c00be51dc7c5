package org.fmcit.flow;

import java.util.List;
import java.util.stream.IntStream;
import org.fmcit.backend.Step;

/**
 * The paper's Picard-RePaint imputation. At time t it estimates the clean row as x + (1 - t) v(x,
 * t), overwrites the given coordinates, and mixes the estimate with fresh noise for the next time.
 */
final class RePaint {
  private RePaint() {}

  static List<Step> steps(int count) {
    return IntStream.range(0, count)
        .mapToObj(k -> step((float) k / count, (k + 1f) / count))
        .toList();
  }

  private static Step step(float t, float next) {
    float timeLeft = 1 - t;
    float cleanShare = next;
    float noiseShare = 1 - next;
    return Step.reading(t)
        .withKeep(cleanShare)
        .withField(cleanShare * timeLeft)
        .withClamp(cleanShare)
        .withNoise(noiseShare);
  }
}
