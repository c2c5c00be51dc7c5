package org.fmcit.backend.internal;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Optional;
import org.fmcit.InputException;
import org.fmcit.backend.Backend;
import org.fmcit.backend.Network;
import org.fmcit.backend.Optimizer;
import org.fmcit.backend.Sampler;
import org.fmcit.backend.Step;
import org.fmcit.backend.Trainer;

/** The built-in backends: one trainer and one sampler, over plain or vector kernels. */
public final class JavaBackend implements Backend {
  private final Kernels kernels;

  private JavaBackend(Kernels kernels) {
    this.kernels = kernels;
  }

  public static Backend scalar() {
    return new JavaBackend(new ScalarKernels());
  }

  /** The Vector API backend; refused where it cannot run. */
  public static Backend vector() {
    Optional<String> obstacle = vectorObstacle();
    if (obstacle.isPresent()) {
      throw new InputException("The vector backend cannot run. " + obstacle.get());
    }
    return new JavaBackend(new VectorKernels());
  }

  /** Why the Vector API cannot be used here, if so. */
  public static Optional<String> vectorObstacle() {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return Optional.of("Start Java with --add-modules jdk.incubator.vector.");
    }
    int lanes = new VectorKernels().lanes();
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

  /** The best kernels here, for work outside the networks. */
  static Kernels bestKernels() {
    return vectorObstacle().isEmpty() ? new VectorKernels() : new ScalarKernels();
  }

  @Override
  public String name() {
    return kernels.name();
  }

  @Override
  public Trainer trainer(Network start, Optimizer optimizer) {
    return new JavaTrainer(kernels, start, optimizer);
  }

  @Override
  public Sampler sampler(Network network, List<Step> steps) {
    return new JavaSampler(kernels, network, steps);
  }

  @Override
  public int preferredRows() {
    return 192;
  }
}
