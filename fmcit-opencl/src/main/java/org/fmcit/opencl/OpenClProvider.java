package org.fmcit.opencl;

import java.util.List;
import java.util.stream.IntStream;
import org.fmcit.InputException;
import org.fmcit.backend.Backend;
import org.fmcit.backend.BackendProvider;
import org.fmcit.internal.Lazy;

/** Offers OpenCL as the backend {@code opencl}. */
public final class OpenClProvider implements BackendProvider {
  private static final Lazy<List<Hardware>> FOUND = new Lazy<>(Drivers::devices);

  /** A process opens each device once, so that all its work shares the kernels and the memory. */
  private static final Lazy<List<Lazy<Backend>>> BACKENDS =
      new Lazy<>(() -> FOUND.get().stream().map(OpenClProvider::unopened).toList());

  private static Lazy<Backend> unopened(Hardware hardware) {
    return new Lazy<>(() -> new OpenClBackend(new Device(hardware)));
  }

  @Override
  public String name() {
    return "opencl";
  }

  /**
   * Starts on the strongest device: a card with memory of its own before one without, and that
   * before a processor.
   *
   * @throws InputException if there is no driver, or no device with OpenCL 1.2
   */
  @Override
  public Backend create() {
    return BACKENDS.get().get(DeviceChoice.strongest(FOUND.get())).get();
  }

  /**
   * Starts on the device with this number, or with this text in its name.
   *
   * @throws InputException if there is no driver, or the text does not pick one usable device
   */
  @Override
  public Backend create(String device) {
    return BACKENDS.get().get(DeviceChoice.named(FOUND.get(), device)).get();
  }

  @Override
  public List<String> devices() {
    List<Hardware> found = FOUND.get();
    return IntStream.range(0, found.size()).mapToObj(i -> i + ": " + found.get(i)).toList();
  }
}
