package org.fmcit.backend;

/** Adds a backend through {@code META-INF/services/org.fmcit.backend.BackendProvider}. */
public interface BackendProvider {
  /** The name that selects the backend. This must load no native library. */
  String name();

  /**
   * Starts the backend.
   *
   * @throws org.fmcit.InputException if it cannot run here; the message says what is missing
   */
  Backend create();
}
