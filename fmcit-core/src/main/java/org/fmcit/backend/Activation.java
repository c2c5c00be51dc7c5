package org.fmcit.backend;

/** The function after each hidden layer. */
public enum Activation {
  /** max(u, 0). */
  RELU,
  /** u / (1 + exp(-u)). */
  SILU
}
