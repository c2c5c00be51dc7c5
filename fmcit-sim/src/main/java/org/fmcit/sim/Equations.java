package org.fmcit.sim;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.fmcit.Column;

/** How a column arises from its parents in each family of graphs. */
final class Equations {
  private static final List<DoubleUnaryOperator> EDGE_LINKS =
      List.of(
          StrictMath::tanh,
          StrictMath::sin,
          v -> v * v,
          v -> Math.copySign(Math.sqrt(Math.abs(v)), v),
          v -> v > 0 ? v : 0.2 * v);
  private static final List<DoubleUnaryOperator> NODE_LINKS =
      List.of(
          v -> v,
          StrictMath::tanh,
          v -> StrictMath.sinh(clip(v, 3)),
          v -> Math.copySign(StrictMath.log1p(Math.abs(v)), v));
  private static final List<DoubleBinaryOperator> INTERACTIONS =
      List.of(
          (u, v) -> u * v + (u + v) / 2,
          (u, v) -> 2 * StrictMath.sin(u + v),
          (u, v) -> Math.abs(u - v),
          (u, v) -> 2 * Math.max(u, v));
  private static final List<DoubleUnaryOperator> MIXED_LINKS =
      List.of(v -> v, v -> StrictMath.tanh(2 * v), Math::abs);
  private static final List<String> LEVELS = List.of("a", "b", "c", "d");

  // Chains of squares in a dense graph would overflow; sparse graphs stay far below this.
  private static final double LARGEST = 1e100;

  /** Draws the column with this index, which counts from 0. */
  interface Equation {
    Column draw(Draws draws, int index, List<Column> parents);
  }

  private Equations() {}

  static Equation postNonlinear(double degrees) {
    return (draws, index, parents) -> {
      double[] sum = draws.studentT(degrees);
      for (Column parent : parents) {
        add(sum, draws.weight(0.7, 1.3), linked(parent, draws.oneOf(EDGE_LINKS)));
      }
      return numeric(index, Arrays.stream(sum).map(draws.oneOf(NODE_LINKS)).toArray());
    };
  }

  static Column linear(Draws draws, int index, List<Column> parents) {
    double[] sum = draws.normal();
    parents.forEach(parent -> add(sum, draws.weight(0.4, 0.9), parent.values()));
    return numeric(index, sum);
  }

  /** Each column is standardised before its children use it, so variances betray no order. */
  static Column standardisedLinear(Draws draws, int index, List<Column> parents) {
    double[] sum = draws.normal();
    parents.forEach(parent -> add(sum, draws.weight(0.3, 1), parent.values()));
    return numeric(index, standardised(sum));
  }

  static Column interaction(Draws draws, int index, List<Column> parents) {
    double[] noise = draws.normal();
    if (parents.isEmpty()) {
      return numeric(index, noise);
    }
    DoubleBinaryOperator link = draws.oneOf(INTERACTIONS);
    Column u = parents.get(0);
    Column v = parents.get(1);
    return numeric(
        index, draws.column(i -> link.applyAsDouble(u.get(i), v.get(i)) + 0.5 * noise[i]));
  }

  static Column spread(Draws draws, int index, List<Column> parents) {
    double[] noise = draws.normal();
    double[] logSpread = new double[noise.length];
    for (Column parent : parents) {
      add(logSpread, draws.weight(0.5, 1), linked(parent, StrictMath::tanh));
    }
    return numeric(index, draws.column(i -> noise[i] * StrictMath.exp(logSpread[i])));
  }

  /** Every second column is a category. */
  static Column mixed(Draws draws, int index, List<Column> parents) {
    if (index % 2 == 1) {
      return category(draws, index, parents);
    }
    double[] sum = draws.normal();
    parents.forEach(parent -> add(sum, draws.weight(0.5, 1), signal(draws, parent)));
    return numeric(index, standardised(sum));
  }

  /** Normal, heavy-tailed, skewed and bounded columns in turn. */
  static Column independent(Draws draws, int index, List<Column> parents) {
    return numeric(
        index,
        switch (index % 4) {
          case 0 -> draws.normal();
          case 1 -> draws.studentT(3);
          case 2 -> Arrays.stream(draws.normal()).map(StrictMath::exp).toArray();
          default -> draws.column(i -> draws.random().nextDouble());
        });
  }

  /** A multinomial logit, drawn as the level with the largest utility under Gumbel noise. */
  private static Column category(Draws draws, int index, List<Column> parents) {
    int levels = draws.random().nextInt(2, LEVELS.size() + 1);
    double[][] utilities = new double[levels][];
    Arrays.setAll(utilities, level -> draws.gumbel());
    for (Column parent : parents) {
      double weight = draws.weight(0.5, 1);
      double[] signal = signal(draws, parent);
      double[] loadings = levelScores(draws, levels);
      for (int level = 0; level < levels; level++) {
        add(utilities[level], weight * loadings[level], signal);
      }
    }
    int[] codes = new int[utilities[0].length];
    for (int row = 0; row < codes.length; row++) {
      for (int level = 1; level < levels; level++) {
        codes[row] = utilities[level][row] > utilities[codes[row]][row] ? level : codes[row];
      }
    }
    return Column.categorical(name(index), codes, LEVELS.subList(0, levels));
  }

  /** A function of the parent with mean 0 and variance 1. */
  private static double[] signal(Draws draws, Column parent) {
    if (parent.levels().isEmpty()) {
      return standardised(linked(parent, draws.oneOf(MIXED_LINKS)));
    }
    double[] scores = levelScores(draws, parent.levels().size());
    return standardised(linked(parent, code -> scores[(int) code]));
  }

  /** Evenly spaced from -1 to 1, in a random order. */
  private static double[] levelScores(Draws draws, int levels) {
    int[] ranks = new PermutationSampler(draws.random(), levels, levels).sample();
    return IntStream.of(ranks).mapToDouble(rank -> 2.0 * rank / (levels - 1) - 1).toArray();
  }

  private static double[] linked(Column parent, DoubleUnaryOperator link) {
    return Arrays.stream(parent.values()).map(link).toArray();
  }

  private static void add(double[] sum, double weight, double[] term) {
    Arrays.setAll(sum, i -> sum[i] + weight * term[i]);
  }

  private static double[] standardised(double[] values) {
    double mean = StatUtils.mean(values);
    double deviation = Math.sqrt(StatUtils.populationVariance(values, mean));
    return Arrays.stream(values).map(v -> deviation > 0 ? (v - mean) / deviation : 0).toArray();
  }

  private static Column numeric(int index, double[] values) {
    Arrays.setAll(values, i -> clip(values[i], LARGEST));
    return Column.numeric(name(index), values);
  }

  private static String name(int index) {
    return "X" + (index + 1);
  }

  private static double clip(double value, double limit) {
    return Math.max(-limit, Math.min(limit, value));
  }
}
