package org.fmcit.search;

/** Two non-adjacent columns x and z and a common neighbour. */
public record Triple(String x, String middle, String z) {
  @Override
  public String toString() {
    return x + " - " + middle + " - " + z;
  }
}
