package org.fmcit.backend.internal;

import java.util.List;
import org.fmcit.backend.Network;
import org.fmcit.backend.Step;

/** A step's inputs are alike for all rows, so every sampler folds them into the first biases. */
public final class StepBiases {
  private StepBiases() {}

  /**
   * The first layer's biases at each step, {@code stride} apart.
   *
   * @throws IllegalArgumentException if no sampler can run these steps with this network
   */
  public static float[] of(Network network, List<Step> steps, int stride) {
    requireRunnable(network, steps);
    Network.Layer first = network.layers().get(0);
    float[] biases = new float[steps.size() * stride];
    for (int k = 0; k < steps.size(); k++) {
      System.arraycopy(first.biases(), 0, biases, k * stride, first.outputs());
      float[] inputs = steps.get(k).inputs();
      for (int i = 0; i < inputs.length; i++) {
        for (int o = 0; o < first.outputs(); o++) {
          biases[k * stride + o] += inputs[i] * first.weights()[i * first.outputs() + o];
        }
      }
    }
    return biases;
  }

  private static void requireRunnable(Network network, List<Step> steps) {
    if (network.layers().size() < 2 || steps.isEmpty()) {
      throw new IllegalArgumentException("A sampler needs at least two layers and one step.");
    }
    int inputs = steps.get(0).inputs().length;
    if (steps.stream().anyMatch(step -> step.inputs().length != inputs)) {
      throw new IllegalArgumentException("All steps must have the same number of inputs.");
    }
    if (inputs + network.outputs() > network.inputs()) {
      throw new IllegalArgumentException(
          "The network has too few inputs for those of a step and for the state.");
    }
  }
}
