package org.fmcit.backend;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.fmcit.InputException;
import org.fmcit.backend.internal.JavaBackend;
import org.fmcit.internal.linalg.VectorSupport;

/**
 * Finds backends by name: {@code vector}, {@code scalar} and those of a {@link BackendProvider}.
 */
public final class Backends {
  private Backends() {}

  /**
   * The Vector API backend, or the plain Java one if that cannot run: see {@link #fallbackNote}.
   */
  public static Backend preferred() {
    return VectorSupport.obstacle().isEmpty() ? JavaBackend.vector() : JavaBackend.scalar();
  }

  /** Why {@link #preferred} is the slower plain backend, and what to do; empty if it is not. */
  public static Optional<String> fallbackNote() {
    return VectorSupport.obstacle().map(why -> "Using the slower scalar backend. " + why);
  }

  /**
   * The backend of that name; {@code auto} is the preferred one.
   *
   * @throws InputException if the name is unknown or that backend cannot run here
   */
  public static Backend named(String name) {
    return switch (name) {
      case "auto" -> preferred();
      case "scalar" -> JavaBackend.scalar();
      case "vector" -> JavaBackend.vector();
      default -> provided(name);
    };
  }

  private static Backend provided(String name) {
    List<String> known = new ArrayList<>(List.of("auto", "vector", "scalar"));
    for (BackendProvider provider : ServiceLoader.load(BackendProvider.class)) {
      if (provider.name().equals(name)) {
        return provider.create();
      }
      known.add(provider.name());
    }
    if (name.equals("nd4j")) {
      throw new InputException(
          "The nd4j backend needs the module fmcit-nd4j on the class path: see docs/gpu.md.");
    }
    throw InputException.unknown("backend", name, known);
  }
}
