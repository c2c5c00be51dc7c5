package org.fmcit.internal.linalg;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/** Whether this JVM and processor can run the Vector API at speed. */
public final class VectorSupport {
  private static final Optional<String> OBSTACLE = findObstacle();

  private VectorSupport() {}

  /** Why the Vector API cannot be used here, if so. */
  public static Optional<String> obstacle() {
    return OBSTACLE;
  }

  private static Optional<String> findObstacle() {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return Optional.of("Start Java with --add-modules jdk.incubator.vector.");
    }
    int lanes = VectorRoutines.create().floatLanes();
    // Without the instruction a fused multiply-add goes through BigDecimal. Wider vectors imply it.
    if (lanes < 4 || (lanes == 4 && !hasFusedMultiplyAdd())) {
      return Optional.of("This processor has no vector multiply-add instruction.");
    }
    return Optional.empty();
  }

  private static boolean hasFusedMultiplyAdd() {
    try {
      return ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
          .getVMOption("UseFMA")
          .getValue()
          .equals("true");
    } catch (IllegalArgumentException | LinkageError notHotSpot) {
      return false;
    }
  }
}
