package org.fmcit.baselines.cdcit;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.fmcit.Context;
import org.fmcit.Seed;
import org.fmcit.backend.Activation;
import org.fmcit.backend.Batch;
import org.fmcit.backend.Network;
import org.fmcit.backend.Optimizer;
import org.fmcit.backend.Trainer;

/**
 * How to train the network that reads a time, a noisy Y and Z, and predicts the noise.
 *
 * @param width the size of each of the three hidden layers; the time's embedding has half as many
 */
record Denoiser(int width, int epochs, int batchRows, float rate) {
  private static final float CLIP_NORM = 1;

  /** Trains on the first {@code rows} rows and returns the final weights. */
  Network train(double[] y, double[][] z, int rows, Seed seed, Context context) {
    int inputs = 1 + z.length;
    Network start =
        Network.random(
                seed.derive("weights"), Activation.SILU, width / 2 + inputs, width, width, width, 1)
            .withEmbedding(seed.derive("embedding"), Schedule.STEPS, width / 2);
    UniformRandomProvider random = seed.derive("batches").random();
    ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
    Batch batch = Batch.allocate(start, Math.min(rows, batchRows));
    int[] order = PermutationSampler.natural(rows);
    try (Trainer trainer = context.backend().trainer(start, new Optimizer(rate, 0, CLIP_NORM, 1))) {
      for (int epoch = 0; epoch < epochs; epoch++) {
        ArraySampler.shuffle(random, order);
        for (int first = 0; first < rows; first += batch.rows()) {
          context.checkCancelled();
          int count = Math.min(batch.rows(), rows - first);
          for (int i = 0; i < count; i++) {
            int row = order[first + i];
            int t = random.nextInt(Schedule.STEPS);
            double noise = normal.sample();
            batch.tokens()[i] = t;
            batch.targets()[i] = (float) noise;
            batch.inputs()[i * inputs] =
                (float) (Schedule.signal(t) * y[row] + Schedule.noise(t) * noise);
            for (int j = 0; j < z.length; j++) {
              batch.inputs()[i * inputs + 1 + j] = (float) z[j][row];
            }
          }
          trainer.step(batch.first(count));
        }
      }
      return trainer.weights();
    }
  }
}
