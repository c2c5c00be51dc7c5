package org.fmcit.internal;

import java.util.regex.Pattern;
import org.fmcit.Context;

/** The parts of a backend's name, as in "vector (256-bit)". */
public final class BackendNames {
  private static final Pattern WIDTH = Pattern.compile(" \\([0-9]+-bit\\)");

  private BackendNames() {}

  /** For code that records a backend, but must know nothing else of it. */
  public static String of(Context context) {
    return context.backend().name();
  }

  /** The width of a processor's vectors changes only the rounding, so all widths share results. */
  public static String withoutWidth(String name) {
    return WIDTH.matcher(name).replaceAll("");
  }

  /** The name on a processor with vectors of this many bits. Other backends keep theirs. */
  public static String withWidth(String name, int bits) {
    return WIDTH.matcher(name).replaceAll(" (" + bits + "-bit)");
  }
}
