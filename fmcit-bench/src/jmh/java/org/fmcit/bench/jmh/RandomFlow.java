package org.fmcit.bench.jmh;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.fmcit.Seed;
import org.fmcit.backend.Activation;
import org.fmcit.backend.Backend;
import org.fmcit.backend.Network;
import org.fmcit.backend.Sampler;
import org.fmcit.backend.Step;

/** A network of the paper's shape with random weights, which cost as much as trained ones. */
public record RandomFlow(Network network) {
  /** X, Y and the ten conditions of Table 1. */
  public static final int COLUMNS = 12;

  public static RandomFlow ofWidth(int width) {
    return new RandomFlow(
        Network.random(new Seed(1), Activation.RELU, COLUMNS + 1, width, width, COLUMNS));
  }

  /** Numbers between -1 and 1. */
  public static float[] values(int count, Seed seed) {
    UniformRandomProvider random = seed.random();
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = random.nextFloat(-1, 1);
    }
    return values;
  }

  /** A sampler with Picard-RePaint's steps, fresh noise included. */
  public Sampler sampler(Backend backend, int steps) {
    List<Step> path = new ArrayList<>();
    for (float k = 0; k < steps; k++) {
      float now = k / steps;
      float then = (k + 1) / steps;
      path.add(new Step(new float[] {now}, false, then, then * (1 - now), 0, then, 1 - then));
    }
    return backend.sampler(network, path);
  }

  /** The operations in the products of one row's forward pass. */
  public long forwardFlops() {
    return 2 * network.layers().stream().mapToLong(layer -> layer.weights().length).sum();
  }

  /** The forward pass and both gradients of each layer; the inputs need none. */
  public long trainingFlops() {
    return 3 * forwardFlops() - 2L * network.layers().get(0).weights().length;
  }
}
