package org.fmcit.backend;

/** Adds a backend through {@code META-INF/services/org.fmcit.backend.BackendProvider}. */
public interface BackendProvider {
  /** The name that selects the backend. This must load no native library. */
  String name();

  /**
   * Starts the backend, or throws an {@link org.fmcit.InputException} that says what is missing.
   */
  Backend create();
}
