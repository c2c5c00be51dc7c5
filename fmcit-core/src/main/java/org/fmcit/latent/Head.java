package org.fmcit.latent;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fmcit.Context;
import org.fmcit.backend.Draw;
import org.fmcit.backend.Network;
import org.fmcit.backend.Step;

/**
 * The conditional flow of one column, trained once for all the sets that it will be asked about.
 */
final class Head {
  /** Training on a sample of the sets bounds its set-up; the mask carries over to the others. */
  private static final int MOST_TRAINING_SETS = 256;

  /** Each training set holds a value a row: long tables get fewer sets. */
  private static final int MOST_TRAINING_VALUES = 1 << 24;

  private final int column;
  private final Scores scores;
  private final LatentSettings settings;
  private final Context context;
  private final HeadLayout layout;
  private final Optional<Network> network;

  Head(
      int column,
      Collection<List<Integer>> sets,
      Scores scores,
      LatentSettings settings,
      Context context) {
    this.column = column;
    this.scores = scores;
    this.settings = settings;
    this.context = context;
    layout = new HeadLayout(sets, scores);
    record Keyed(long key, List<Integer> set) {}
    List<List<Integer>> sample =
        sets.stream()
            .map(set -> new Keyed(scores.seed(column, set).value(), set))
            .sorted(Comparator.comparingLong(Keyed::key))
            .limit(Math.min(MOST_TRAINING_SETS, 1 + MOST_TRAINING_VALUES / scores.rows()))
            .map(Keyed::set)
            .toList();
    network =
        settings.network()
            ? new HeadTraining(column, sample, layout, scores).run(settings, context)
            : Optional.empty();
  }

  /**
   * Solves the flow of every row: backwards for its noise, and forwards from zero for its median.
   */
  Noise solve(List<Integer> set) {
    Scores.Target target = scores.target(column);
    AdditiveBase base = AdditiveBase.fit(target.scores(), set, scores);
    float[] means = base.means();
    float[][] inputs = scores.inputs(set);
    int rows = scores.rows();
    int width = 1 + inputs.length;
    float[] conditions = new float[rows * width];
    for (int i = 0; i < width; i++) {
      float[] input = i == 0 ? means : inputs[i - 1];
      for (int row = 0; row < rows; row++) {
        conditions[row * width + i] = input[row];
      }
    }
    Optional<Network> field = network.map(trained -> layout.restrict(trained, set));
    List<Step> backwards = GaussianPath.midpoint(1, 0, settings.solverSteps());
    float[] noise = flow(field, backwards, base.residuals(target.scores()), conditions);
    float[] mirrored = flow(field, backwards, base.residuals(target.mirrored()), conditions);
    // The median only orders the rows, which takes less precision.
    List<Step> forwards = GaussianPath.midpoint(0, 1, (settings.solverSteps() + 1) / 2);
    float[] medians = flow(field, forwards, new float[rows], conditions);
    for (int row = 0; row < rows; row++) {
      medians[row] = means[row] + base.spread() * medians[row];
    }
    return Noise.of(noise, mirrored, medians);
  }

  private float[] flow(
      Optional<Network> field, List<Step> steps, float[] start, float[] conditions) {
    if (field.isEmpty() || start.length == 0) {
      return start;
    }
    return context
        .backend()
        .sampler(field.get(), steps)
        .run(Draw.from(start.length, start, conditions));
  }
}
