package org.fmcit.internal.residual;

import java.util.ArrayList;
import java.util.List;
import org.fmcit.internal.NestedSquares;

/**
 * One p-value from several parts, each of which gets a share of the level. It is uniform if the
 * parts are independent, and conservative if they are positively dependent (Šidák 1967).
 */
final class SharedLevel {
  private final List<Part> parts = new ArrayList<>();

  private record Part(double pValue, double share) {}

  /** Only the ratios of the shares count. */
  SharedLevel add(double pValue, double share) {
    parts.add(new Part(pValue, share));
    return this;
  }

  double pValue() {
    double total = 0;
    for (Part part : parts) {
      total += part.share;
    }
    double smallest = 1;
    for (Part part : parts) {
      smallest = Math.min(smallest, NestedSquares.sidak(part.pValue, total / part.share));
    }
    return smallest;
  }
}
