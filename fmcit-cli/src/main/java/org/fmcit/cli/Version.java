package org.fmcit.cli;

import java.util.Objects;

/** Says which fmcit is running. */
final class Version {
  private Version() {}

  /** The release, from the jar's manifest. */
  static String current() {
    return Objects.requireNonNullElse(
        Version.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  /** The release and, in a checkout, the launcher's checksum of the sources. */
  static String exact() {
    return current() + " " + System.getProperty("fmcit.build", "");
  }
}
