package org.fmcit.opencl;

import static org.junit.jupiter.api.Assumptions.abort;

import java.util.List;
import java.util.function.UnaryOperator;
import org.fmcit.InputException;
import org.fmcit.backend.Backend;
import org.fmcit.backend.Backends;
import org.fmcit.internal.Lazy;

/** The device of the tests: the strongest. Without one, a test that asks for it is skipped. */
final class Devices {
  static final Backend SCALAR = Backends.named("scalar");

  private static final Lazy<List<Hardware>> FOUND = new Lazy<>(Devices::find);
  private static final Lazy<Device> REAL = new Lazy<>(() -> limited(limits -> limits));
  private static final Lazy<Device> CRAMPED = new Lazy<>(() -> limited(Devices::cramp));

  private Devices() {}

  private static List<Hardware> find() {
    try {
      List<Hardware> all = Drivers.devices();
      return List.of(all.get(DeviceChoice.strongest(all)));
    } catch (InputException e) {
      System.err.println("Skipping the tests that need an OpenCL device. " + e.getMessage());
      return List.of();
    }
  }

  static Hardware hardware() {
    return FOUND.get().isEmpty()
        ? abort("There is no OpenCL device; Debian's pocl-opencl-icd gives one.")
        : FOUND.get().get(0);
  }

  static Device real() {
    return REAL.get();
  }

  /** So little of everything that all work is split, and tiles of over 100 floats a row spill. */
  static Device cramped() {
    return CRAMPED.get();
  }

  static Limits cramp(Limits real) {
    return new Limits(1, 4 << 20, 1 << 20, 3584, real.groupSize(), 1 << 16);
  }

  static Device limited(UnaryOperator<Limits> change) {
    return new Device(hardware().with(change.apply(hardware().limits())));
  }

  static Backend backend() {
    return new OpenClBackend(real());
  }
}
