package org.fmcit.backend.internal;

import java.util.List;
import java.util.Optional;
import org.fmcit.InputException;
import org.fmcit.backend.Backend;
import org.fmcit.backend.Network;
import org.fmcit.backend.Optimizer;
import org.fmcit.backend.Sampler;
import org.fmcit.backend.Step;
import org.fmcit.backend.Trainer;
import org.fmcit.internal.linalg.Algebra;
import org.fmcit.internal.linalg.VectorSupport;

/** The built-in backends: one trainer and one sampler, over plain or vector kernels. */
public final class JavaBackend implements Backend, Algebra.Chooser {
  /** The rows of a draw. Changing it changes the noise, and so the answers. */
  public static final int DRAW_ROWS = 192;

  /** A gradient is summed over this many rows at a time. */
  public static final int SUMMED_ROWS = 128;

  private final Kernels kernels;

  private JavaBackend(Kernels kernels) {
    this.kernels = kernels;
  }

  public static Backend scalar() {
    return new JavaBackend(new ScalarKernels());
  }

  /** The Vector API backend; refused where it cannot run. */
  public static Backend vector() {
    Optional<String> obstacle = VectorSupport.obstacle();
    if (obstacle.isPresent()) {
      throw new InputException("The vector backend cannot run. " + obstacle.get());
    }
    return new JavaBackend(new VectorKernels());
  }

  @Override
  public Algebra algebra() {
    return kernels.algebra();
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
    return DRAW_ROWS;
  }
}
