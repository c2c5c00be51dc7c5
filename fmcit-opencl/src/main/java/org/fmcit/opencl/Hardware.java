package org.fmcit.opencl;

import java.util.Locale;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;

/**
 * A device as its driver describes it.
 *
 * @param obstacle why the kernels cannot run on it; empty if they can
 */
record Hardware(
    cl_platform_id platform,
    cl_device_id id,
    String name,
    String driver,
    Kind kind,
    Limits limits,
    String obstacle) {
  /** From the weakest to the strongest. */
  enum Kind {
    PROCESSOR,
    ACCELERATOR,
    INTEGRATED_GPU,
    GPU
  }

  Hardware with(Limits other) {
    return new Hardware(platform, id, name, driver, kind, other, obstacle);
  }

  boolean isUsable() {
    return obstacle.isEmpty();
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s (%s, %d compute units, %d MB; %s)%s",
        name,
        kind.name().toLowerCase(Locale.ROOT).replace('_', ' ').replace("gpu", "GPU"),
        limits.computeUnits(),
        limits.memory() >> 20,
        driver,
        isUsable() ? "" : ", unusable: " + obstacle);
  }
}
