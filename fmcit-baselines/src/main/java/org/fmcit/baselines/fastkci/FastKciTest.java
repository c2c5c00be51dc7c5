package org.fmcit.baselines.fastkci;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.Seed;
import org.fmcit.Settings;
import org.fmcit.TestResult;
import org.fmcit.baselines.internal.QueryColumns;
import org.fmcit.baselines.internal.WeightedChiSquared;

/**
 * FastKCI of Schacht and Huang (arXiv:2505.11085), with the conventions of causal-learn. It runs
 * KCIT on the blocks of several random partitions of the rows, and weighs the partitions by a
 * Gaussian-process likelihood. Of the two columns, the one further left plays X.
 */
public final class FastKciTest implements CiTest {
  private final Settings settings;
  private final int components;
  private final int partitions;
  private final double concentration;
  private final int repeats;

  private FastKciTest(Settings settings) {
    this.settings = settings;
    components = settings.integer("components", 1, 10_000);
    partitions = settings.integer("partitions", 1, 10_000);
    concentration = settings.number("concentration", 0.1, 1e9);
    repeats = settings.integer("repeats", 1, 1_000_000);
  }

  /**
   * Eight partitions into ten blocks.
   *
   * <ul>
   *   <li>{@code components}: 10 blocks a partition, from 1 to 10,000
   *   <li>{@code partitions}: 8, from 1 to 10,000
   *   <li>{@code concentration}: 500 in the Dirichlet law of the blocks' shares, from 0.1 to 10⁹
   *   <li>{@code repeats}: 5000 draws of the null law, from 1 to 1,000,000
   * </ul>
   */
  public static FastKciTest withDefaults() {
    return new FastKciTest(
        Settings.none()
            .and("components", 10)
            .and("partitions", 8)
            .and("concentration", 500)
            .and("repeats", 5000));
  }

  @Override
  public String name() {
    return "fastkci";
  }

  @Override
  public Settings settings() {
    return settings;
  }

  /**
   * A copy with some settings changed.
   *
   * @throws org.fmcit.InputException for a name or value that {@link #withDefaults} does not list
   */
  @Override
  public FastKciTest with(Settings changes) {
    return new FastKciTest(settings.overriddenBy(changes, name()));
  }

  /** With fewer, no block need reach the size that is tested, and p would be 1 for want of data. */
  @Override
  public int minimumRows(int conditions) {
    int fullBlock = conditions == 0 ? 2 : Block.FEWEST_ROWS;
    return Math.max(CiTest.super.minimumRows(conditions), components * (fullBlock - 1) + 1);
  }

  /**
   * {@inheritDoc}
   *
   * <p>A query throws an {@link org.fmcit.InputException} if a block's matrices would not fit in
   * the heap.
   */
  @Override
  public FittedTest fitComplete(DataSet data, Context context) {
    return query ->
        answer(
            QueryColumns.of(data, query),
            QueryColumns.seed(context.seed().derive(name()), data, query),
            context);
  }

  private TestResult answer(QueryColumns columns, Seed seed, Context context) {
    List<List<Block>> candidates = new ArrayList<>();
    for (int j = 0; j < partitions; j++) {
      List<Block> blocks = partition(columns, seed.derive(j));
      if (blocks.stream().anyMatch(Block::isTestable)) {
        candidates.add(blocks);
      }
    }
    double[] weights = weights(candidates, context);
    double statistic = 0;
    double[] draws = new double[repeats];
    for (int j = 0; j < weights.length; j++) {
      // One partition usually takes all the weight, and the others need not be tested.
      if (weights[j] == 0) {
        continue;
      }
      List<Block> blocks = candidates.get(j).stream().filter(Block::isTestable).toList();
      Block.Outcome[] outcomes = new Block.Outcome[blocks.size()];
      Seed drawing = seed.derive("draws").derive(j);
      context.forEach(
          outcomes.length,
          k -> outcomes[k] = blocks.get(k).test(repeats, drawing.derive(k), context));
      for (Block.Outcome outcome : outcomes) {
        statistic += weights[j] * outcome.statistic();
        for (int b = 0; b < repeats; b++) {
          draws[b] += weights[j] * outcome.draws()[b];
        }
      }
    }
    return TestResult.of(
        statistic, WeightedChiSquared.shareAbove(statistic, draws), columns.rows());
  }

  private List<Block> partition(QueryColumns columns, Seed seed) {
    double[][] guide = columns.z().length > 0 ? columns.z() : new double[][] {columns.y()};
    return Arrays.stream(RandomMixture.assign(guide, components, concentration, seed))
        .map(rows -> new Block(columns, rows))
        .filter(Block::isScored)
        .toList();
  }

  /** The softmax of the partitions' scores, rounded to six decimals. */
  private static double[] weights(List<List<Block>> candidates, Context context) {
    double[] scores = new double[candidates.size()];
    context.forEach(
        scores.length,
        j -> {
          double score =
              candidates.get(j).stream().mapToDouble(block -> block.score(context)).sum();
          // Raw values beyond about 1e150 overflow the likelihood.
          scores[j] = Double.isFinite(score) ? score : -Double.MAX_VALUE;
        });
    double best = Arrays.stream(scores).max().orElse(0);
    double[] exact =
        normalised(Arrays.stream(scores).map(score -> Math.exp(score - best)).toArray());
    return normalised(Arrays.stream(exact).map(weight -> Math.rint(1e6 * weight)).toArray());
  }

  private static double[] normalised(double[] values) {
    double total = Arrays.stream(values).sum();
    return Arrays.stream(values).map(value -> value / total).toArray();
  }
}
