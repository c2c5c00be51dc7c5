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
    float noise) {}
