package org.fmcit.backend;

/**
 * One network pass of a sampler. RePaint, diffusion and the midpoint rule are all lists of these.
 *
 * <p>Each row has a state x, as wide as the network's output, and an anchor. The network reads
 * {@code [inputs, x, conditions]} and gives v. With fresh standard normal e, a free coordinate
 * becomes {@code keep * x + field * v + anchor * (its anchor) + noise * e}, and a clamped one
 * {@code clamp * (its given value) + noise * e}.
 *
 * @param inputs the network's first inputs, alike for all rows: the time, or a row of the embedding
 * @param saveAnchor whether the anchor, at first zero, takes the value of x before this step
 */
public record Step(
    float[] inputs,
    boolean saveAnchor,
    float keep,
    float field,
    float anchor,
    float clamp,
    float noise) {
  /** A step with these first inputs, every weight zero and the anchor left as it is. */
  public static Step reading(float... inputs) {
    return new Step(inputs, false, 0, 0, 0, 0, 0);
  }

  /** A copy that first saves the state as the anchor. */
  public Step savingAnchor() {
    return new Step(inputs, true, keep, field, anchor, clamp, noise);
  }

  /** A copy with this weight on the state. */
  public Step withKeep(float weight) {
    return new Step(inputs, saveAnchor, weight, field, anchor, clamp, noise);
  }

  /** A copy with this weight on the network's output. */
  public Step withField(float weight) {
    return new Step(inputs, saveAnchor, keep, weight, anchor, clamp, noise);
  }

  /** A copy with this weight on the anchor. */
  public Step withAnchor(float weight) {
    return new Step(inputs, saveAnchor, keep, field, weight, clamp, noise);
  }

  /** A copy with this weight on the given value of a clamped coordinate. */
  public Step withClamp(float weight) {
    return new Step(inputs, saveAnchor, keep, field, anchor, weight, noise);
  }

  /** A copy with this weight on fresh noise. */
  public Step withNoise(float weight) {
    return new Step(inputs, saveAnchor, keep, field, anchor, clamp, weight);
  }
}
