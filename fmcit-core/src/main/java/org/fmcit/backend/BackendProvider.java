package org.fmcit.backend;

import java.util.List;
import org.fmcit.InputException;

/** Adds a backend through {@code META-INF/services/org.fmcit.backend.BackendProvider}. */
public interface BackendProvider {
  /** The name that selects the backend. This must load no native library. */
  String name();

  /**
   * Starts the backend.
   *
   * @throws InputException if it cannot run here; the message says what is missing
   */
  Backend create();

  /**
   * Starts the backend on one of its {@link #devices}, given by its number or a part of its name.
   *
   * @throws InputException if it cannot run there; by default always
   */
  default Backend create(String device) {
    throw Backends.noChoiceOfDevice(name());
  }

  /**
   * A line for each device, starting with its number; by default none.
   *
   * @throws InputException if the devices cannot be listed; the message says what is missing
   */
  default List<String> devices() {
    return List.of();
  }
}
