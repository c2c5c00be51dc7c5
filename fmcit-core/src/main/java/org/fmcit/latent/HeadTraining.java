package org.fmcit.latent;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.fmcit.Context;
import org.fmcit.Seed;
import org.fmcit.backend.Activation;
import org.fmcit.backend.Batch;
import org.fmcit.backend.Network;
import org.fmcit.backend.Optimizer;
import org.fmcit.backend.Trainer;
import org.fmcit.internal.Ranks;
import org.fmcit.internal.residual.coding.CodedTable;
import org.fmcit.internal.residual.model.Base;

/**
 * Flow matching for one head. Each row of a batch has its own set, and held-out rows say when to
 * stop.
 */
final class HeadTraining {
  private static final Optimizer OPTIMIZER =
      new Optimizer(0.01f, 0.05f, Float.POSITIVE_INFINITY, 0.04f);
  private static final int BATCH = 128;
  private static final int STEPS_PER_CHECK = 50;

  /** The share of the held-out loss that a network must save to be worth solving. */
  private static final double LEAST_GAIN = 0.01;

  /** Checks without a new best before training stops: few until the network has proved useful. */
  private static final int PATIENCE_AT_FIRST = 3;

  private static final int PATIENCE_ONCE_USEFUL = 5;
  private static final double LEAST_PROGRESS = 0.0005;
  private static final int DRAWS_PER_HELD_OUT_ROW = 12;
  private static final int MOST_HELD_OUT_DRAWS = 4096;

  private final HeadLayout layout;
  private final Member[] members;
  private final Seed seed;
  private final int[] rows;
  private final int heldOut;

  /** One set of the head, with its places among the inputs. */
  private record Member(
      float[] index,
      float[] residuals,
      float[][] inputs,
      int[] positions,
      int[] mask,
      float scale) {}

  HeadTraining(int column, List<List<Integer>> sets, HeadLayout layout, Bases bases) {
    this.layout = layout;
    CodedTable table = bases.table();
    members = new Member[sets.size()];
    for (int i = 0; i < members.length; i++) {
      int[] positions = layout.inputPositions(sets.get(i));
      Base base = bases.of(column, sets.get(i));
      members[i] =
          new Member(
              base.index(),
              base.residuals(),
              table.inputs(sets.get(i)),
              positions,
              layout.maskPositions(sets.get(i)),
              HeadLayout.inputScale(positions.length));
    }
    seed = table.seed(column, layout.pool()).derive("head");
    rows = Ranks.permutation(table.rows(), seed.derive("split"));
    heldOut = Math.min(table.rows() / 5, MOST_HELD_OUT_DRAWS);
  }

  /** The best averaged weights, or nothing if they never clearly beat the untrained head. */
  Optional<Network> run(LatentSettings settings, Context context) {
    int width = settings.width();
    Network start =
        Network.random(seed.derive("weights"), Activation.RELU, layout.width(), width, width, 1)
            .withLayer(2, Network.Layer.zero(width, 1));
    UniformRandomProvider random = seed.derive("paths").random();
    ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
    Batch validation =
        Batch.allocate(start, Math.min(heldOut * DRAWS_PER_HELD_OUT_ROW, MOST_HELD_OUT_DRAWS));
    for (int i = 0; i < validation.rows(); i++) {
      place(validation, i, rows[i % heldOut], random, (float) normal.sample());
    }
    Batch batch = Batch.allocate(start, BATCH);
    Optional<Network> best = Optional.empty();
    try (Trainer trainer = context.backend().trainer(start, OPTIMIZER)) {
      double lowest = trainer.loss(validation);
      double untrained = lowest;
      int stale = 0;
      for (int step = 1;
          step <= settings.trainingSteps()
              && stale < (best.isEmpty() ? PATIENCE_AT_FIRST : PATIENCE_ONCE_USEFUL);
          step++) {
        fill(batch, random, normal);
        trainer.step(batch);
        if (step % STEPS_PER_CHECK == 0 || step == settings.trainingSteps()) {
          context.checkCancelled();
          double loss = trainer.loss(validation);
          stale = loss < lowest * (1 - LEAST_PROGRESS) ? 0 : stale + 1;
          if (loss < lowest) {
            lowest = loss;
            best = loss < untrained * (1 - LEAST_GAIN) ? Optional.of(trainer.weights()) : best;
          }
        }
      }
    }
    return best;
  }

  private void fill(
      Batch batch, UniformRandomProvider random, ZigguratSampler.NormalizedGaussian normal) {
    Arrays.fill(batch.inputs(), 0);
    for (int i = 0; i < batch.rows(); i++) {
      place(
          batch,
          i,
          rows[heldOut + random.nextInt(rows.length - heldOut)],
          random,
          (float) normal.sample());
    }
  }

  /** Puts a point of the straight path from the noise to a row's residual into a cleared slot. */
  private void place(Batch batch, int slot, int row, UniformRandomProvider random, float noise) {
    Member member = members[random.nextInt(members.length)];
    float t = random.nextFloat();
    float residual = member.residuals()[row];
    float state = t * residual + (1 - t) * noise;
    float[] inputs = batch.inputs();
    int at = slot * layout.width();
    inputs[at + HeadLayout.TIME] = GaussianPath.timeInput(t);
    inputs[at + HeadLayout.STATE] = state;
    inputs[at + HeadLayout.MEAN] = member.index()[row];
    for (int i = 0; i < member.positions().length; i++) {
      inputs[at + member.positions()[i]] = member.scale() * member.inputs()[i][row];
    }
    for (int position : member.mask()) {
      inputs[at + position] = 1;
    }
    batch.targets()[slot] = residual - noise - GaussianPath.slope(t) * state;
  }
}
