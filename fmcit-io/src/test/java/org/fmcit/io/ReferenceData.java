package org.fmcit.io;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;

/** The public data sets of docs/architecture.md, which the repository does not hold. */
public final class ReferenceData {
  private ReferenceData() {}

  /** A path in their folder. Without that folder the test is skipped. */
  public static Path path(String... names) {
    String folder = System.getProperty("fmcit.data", "");
    assumeFalse(folder.isEmpty(), "fmcit.data is not set");
    return Path.of(folder, names);
  }
}
