package org.fmcit.backend;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.fmcit.InputException;
import org.fmcit.backend.internal.JavaBackend;
import org.fmcit.internal.linalg.VectorSupport;
import org.fmcit.internal.message.Remedy;

/**
 * Finds backends by name: {@code vector}, {@code scalar} and those of a {@link BackendProvider}.
 */
public final class Backends {
  private static final List<String> BUILT_IN = List.of("auto", "vector", "scalar");
  private static final List<String> OPTIONAL = List.of("opencl", "nd4j");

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
      default -> provider(name).create();
    };
  }

  /**
   * The backend of that name on one of its devices, given by its number or a part of its name.
   *
   * @throws InputException if the name is unknown, the backend has no such device, or it cannot run
   */
  public static Backend named(String name, String device) {
    if (BUILT_IN.contains(name)) {
      throw noChoiceOfDevice(name);
    }
    return provider(name).create(device);
  }

  /** The providers on the class path. Listing them loads no native library. */
  public static List<BackendProvider> providers() {
    return ServiceLoader.load(BackendProvider.class).stream()
        .map(ServiceLoader.Provider::get)
        .toList();
  }

  static InputException noChoiceOfDevice(String name) {
    return new InputException(
        "The backend "
            + name
            + " has no devices to choose from. Name no device, or use "
            + Remedy.BACKEND.of("opencl")
            + ".");
  }

  private static BackendProvider provider(String name) {
    List<String> known = new ArrayList<>(BUILT_IN);
    for (BackendProvider provider : providers()) {
      if (provider.name().equals(name)) {
        return provider;
      }
      known.add(provider.name());
    }
    if (OPTIONAL.contains(name)) {
      throw new InputException(
          "The "
              + name
              + " backend needs the module fmcit-"
              + name
              + " on the class path: see docs/gpu.md.");
    }
    known.addAll(OPTIONAL);
    throw InputException.unknown("backend", name, known.stream().distinct().toList());
  }
}
