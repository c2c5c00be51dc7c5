package org.fmcit.backend;

import java.util.List;
import java.util.Optional;

/**
 * Trains a network and runs a sampler over a whole batch, so that a device can keep its data across
 * steps. Implementations are safe for several threads and work on the calling thread.
 */
public interface Backend {
  /** Starts with the name that selects the backend; details may follow. */
  String name();

  /** Starts training from the given weights, which are not changed. */
  Trainer trainer(Network start, Optimizer optimizer);

  /**
   * Prepares to run these steps with a network, on any number of batches.
   *
   * @throws IllegalArgumentException if there is no step, the steps differ in their number of
   *     inputs, or the network has one layer or too few inputs for a step and the state
   */
  Sampler sampler(Network network, List<Step> steps);

  /**
   * The number of rows that callers should put into one {@link Draw}, if they have as many. Each
   * draw has its own seed, so backends share their noise only if they agree on this.
   */
  int preferredRows();

  /** The work of this backend's device so far; by default empty, for one that does not count it. */
  default Optional<Traffic> traffic() {
    return Optional.empty();
  }
}
