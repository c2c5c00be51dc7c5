package org.fmcit.flow;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.fmcit.Context;
import org.fmcit.backend.Activation;
import org.fmcit.backend.Batch;
import org.fmcit.backend.Network;
import org.fmcit.backend.Optimizer;
import org.fmcit.backend.Trainer;
import org.fmcit.internal.Ranks;

/**
 * Fits the velocity field of the joint law by flow matching on straight paths (Lipman et al. 2023).
 */
final class JointFlow {
  private JointFlow() {}

  /** The weights after the epoch with the lowest training loss. Its inputs are t and then x. */
  static Network train(SplitTable table, FlowSettings settings, Context context) {
    int width = table.width();
    int rows = table.trainingRows();
    Network best =
        Network.random(
            context.seed().derive("weights"),
            Activation.RELU,
            width + 1,
            settings.width(),
            settings.width(),
            width);
    Batch batch = Batch.allocate(best, Math.min(rows, settings.batch()));
    UniformRandomProvider random = context.seed().derive("paths").random();
    double lowest = Double.POSITIVE_INFINITY;
    try (Trainer trainer = context.backend().trainer(best, Optimizer.adam(settings.rate()))) {
      for (int epoch = 0; epoch < settings.epochs(); epoch++) {
        context.listener().progress("training the flow", epoch, settings.epochs());
        int[] order = Ranks.permutation(rows, context.seed().derive("epoch").derive(epoch));
        double loss = 0;
        for (int first = 0; first < rows; first += batch.rows()) {
          context.checkCancelled();
          Batch part = batch.first(Math.min(batch.rows(), rows - first));
          fill(part, table, order, first, random);
          loss += trainer.step(part) * part.rows();
        }
        if (loss < lowest) {
          lowest = loss;
          best = trainer.weights();
        }
      }
    }
    context.listener().progress("training the flow", settings.epochs(), settings.epochs());
    return best;
  }

  private static void fill(
      Batch batch, SplitTable table, int[] order, int first, UniformRandomProvider random) {
    ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
    int width = table.width();
    for (int row = 0; row < batch.rows(); row++) {
      float t = random.nextFloat();
      batch.inputs()[row * (width + 1)] = t;
      for (int d = 0; d < width; d++) {
        float x = table.training()[order[first + row] * width + d];
        float noise = (float) normal.sample();
        batch.inputs()[row * (width + 1) + 1 + d] = t * x + (1 - t) * noise;
        batch.targets()[row * width + d] = x - noise;
      }
    }
  }
}
