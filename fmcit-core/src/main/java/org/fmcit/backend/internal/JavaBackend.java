package org.fmcit.backend.internal;

import java.util.List;
import java.util.Optional;
import org.fmcit.backend.Backend;
import org.fmcit.backend.Network;
import org.fmcit.backend.Optimizer;
import org.fmcit.backend.Sampler;
import org.fmcit.backend.Step;
import org.fmcit.backend.Trainer;

/** Chooses between the built-in backends. */
public final class JavaBackend implements Backend {
  public static Optional<String> vectorObstacle() {
    return Optional.empty();
  }

  public static Backend vector() {
    return new JavaBackend();
  }

  public static Backend scalar() {
    return new JavaBackend();
  }

  @Override
  public String name() {
    return "scalar";
  }

  @Override
  public int preferredRows() {
    return 2048;
  }

  @Override
  public Trainer trainer(Network start, Optimizer optimizer) {
    throw new UnsupportedOperationException("The kernels are not in place yet.");
  }

  @Override
  public Sampler sampler(Network network, List<Step> steps) {
    throw new UnsupportedOperationException("The kernels are not in place yet.");
  }
}
