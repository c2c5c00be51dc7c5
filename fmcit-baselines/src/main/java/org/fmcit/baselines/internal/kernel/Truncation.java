package org.fmcit.baselines.internal.kernel;

/**
 * How the null law leaves out the eigenvalues of the residual kernels below 1e-5 of the largest.
 */
public enum Truncation {
  /** The mean is lowered by an estimate of what they add to it. */
  ESTIMATED,
  /** By two eigendecompositions. */
  EXACT
}
