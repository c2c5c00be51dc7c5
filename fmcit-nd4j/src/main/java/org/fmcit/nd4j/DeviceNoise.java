package org.fmcit.nd4j;

import org.fmcit.Seed;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.api.ops.random.impl.GaussianDistribution;
import org.nd4j.linalg.api.rng.Random;
import org.nd4j.linalg.factory.Nd4j;

/** Standard normal values made on the device, from a generator that no other work shares. */
final class DeviceNoise {
  private final Seed seed;
  private final Random generator = Nd4j.getRandomFactory().getNewRandomInstance(1);
  private int fills;

  DeviceNoise(Seed seed) {
    this.seed = seed;
  }

  INDArray fill(INDArray target) {
    Seed own = seed.derive(fills++);
    generator.setStates(own.derive(0).value(), own.derive(1).value());
    Nd4j.getExecutioner().exec(new GaussianDistribution(target, 0.0, 1.0), generator);
    return target;
  }
}
