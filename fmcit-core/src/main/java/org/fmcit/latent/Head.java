package org.fmcit.latent;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fmcit.Context;
import org.fmcit.backend.Draw;
import org.fmcit.backend.Network;
import org.fmcit.backend.Step;
import org.fmcit.internal.residual.End;
import org.fmcit.internal.residual.coding.CodedTable;
import org.fmcit.internal.residual.model.Base;

/**
 * The conditional flow of one column, trained once for all the sets that it will be asked about.
 */
final class Head {
  /** Training on a sample of the sets bounds its set-up; the mask carries over to the others. */
  private static final int MOST_TRAINING_SETS = 256;

  private final int column;
  private final Bases bases;
  private final LatentSettings settings;
  private final Context context;
  private final HeadLayout layout;
  private final Optional<Network> network;

  Head(
      int column,
      Collection<List<Integer>> sets,
      Bases bases,
      LatentSettings settings,
      Context context) {
    this.column = column;
    this.bases = bases;
    this.settings = settings;
    this.context = context;
    CodedTable table = bases.table();
    layout = new HeadLayout(sets, table);
    record Keyed(long key, List<Integer> set) {}
    List<List<Integer>> sample =
        sets.stream()
            .map(set -> new Keyed(table.seed(column, set).value(), set))
            .sorted(Comparator.comparingLong(Keyed::key))
            .limit(MOST_TRAINING_SETS)
            .map(Keyed::set)
            .toList();
    network = new HeadTraining(column, sample, layout, bases).run(settings, context);
  }

  /**
   * Solves the flow of every row: backwards for its noise, and forwards from zero for its median.
   * Empty if the network learnt nothing.
   */
  Optional<End> solve(List<Integer> set) {
    return network.map(trained -> solve(set, layout.restrict(trained, set)));
  }

  private End solve(List<Integer> set, Network field) {
    Base base = bases.of(column, set);
    CodedTable table = bases.table();
    float[][] inputs = table.inputs(set);
    int rows = table.rows();
    int width = 1 + inputs.length;
    float[] conditions = new float[rows * width];
    for (int i = 0; i < width; i++) {
      float[] input = i == 0 ? base.index() : inputs[i - 1];
      for (int row = 0; row < rows; row++) {
        conditions[row * width + i] = input[row];
      }
    }
    List<Step> backwards = GaussianPath.midpoint(1, 0, settings.solverSteps());
    float[] noise = flow(field, backwards, base.residuals(), conditions);
    // The median only orders the rows, which takes less precision.
    List<Step> forwards = GaussianPath.midpoint(0, 1, (settings.solverSteps() + 1) / 2);
    float[] medians = flow(field, forwards, new float[rows], conditions);
    for (int row = 0; row < rows; row++) {
      medians[row] = base.means()[row] + base.spreads()[row] * medians[row];
    }
    return End.Noise.of(noise, medians, base, table.quantiles());
  }

  private float[] flow(Network field, List<Step> steps, float[] start, float[] conditions) {
    return context.backend().sampler(field, steps).run(Draw.from(start.length, start, conditions));
  }
}
