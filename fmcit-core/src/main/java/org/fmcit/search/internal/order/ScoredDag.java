package org.fmcit.search.internal.order;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.IntStream;
import org.fmcit.Context;
import org.fmcit.search.internal.order.climb.Ordering;
import org.fmcit.search.internal.order.climb.Reversal;
import org.fmcit.search.internal.order.data.Sample;
import org.fmcit.search.internal.order.score.Choice;
import org.fmcit.search.internal.order.score.ColumnScore;
import org.fmcit.search.internal.order.score.ScoreRules;

/**
 * The DAG that the order search found, and its score. Scores are in log-likelihood, net of the
 * charges for a model's parts. Threads may share it.
 */
public final class ScoredDag {
  /** The smallest margin that makes a lean. Chance terms of the score stay below it. */
  public static final double LEAN_MARGIN = 5;

  // A smaller sample keeps its features, which saves making some of them again for the margins.
  private static final int MOST_KEPT_CELLS = 500_000;

  private final Sample sample;
  private final ScoreRules rules;
  private final Candidates candidates;
  private final int[] order;
  // Each column's parents, ascending, and what each gains it.
  private final int[][] parents;
  private final double[][] gains;
  // Scores by a child followed by its parents.
  private final ConcurrentMap<List<Integer>, Double> families = new ConcurrentHashMap<>();

  /** Keeps the outcome and lets go of the search's fits, whose room the tests will need. */
  ScoredDag(
      Sample sample, ScoreRules rules, Candidates candidates, Ordering ordering, Context context) {
    this.sample =
        (long) sample.rows() * sample.columns() > MOST_KEPT_CELLS ? sample.afresh() : sample;
    this.rules = rules;
    this.candidates = candidates;
    order = ordering.order();
    parents = new int[order.length][];
    gains = new double[order.length][];
    context.forEach(
        order.length,
        child -> {
          parents[child] = ordering.parents(child);
          gains[child] =
              Arrays.stream(parents[child])
                  .mapToDouble(p -> findGain(p, child, ordering))
                  .toArray();
        });
  }

  private double findGain(int parent, int child, Ordering ordering) {
    if (Arrays.binarySearch(candidates.requiredOf(child), parent) < 0) {
      return ordering.gain(parent, child);
    }
    return score(child, parents[child])
        - score(child, Arrays.stream(parents[child]).filter(other -> other != parent).toArray());
  }

  /** The columns, with every parent before its child. */
  public int[] order() {
    return order.clone();
  }

  /** The number of rows that were scored. */
  public int rows() {
    return sample.rows();
  }

  /** A column's parents, in descending order of their gains. */
  public int[] parents(int child) {
    return Arrays.stream(parents[child])
        .boxed()
        .sorted(Comparator.comparingDouble(parent -> -gain(parent, child)))
        .mapToInt(parent -> parent)
        .toArray();
  }

  /** What the child's score loses if it keeps only its other parents. */
  public double gain(int parent, int child) {
    int place = Arrays.binarySearch(parents[child], parent);
    return place < 0 ? 0 : gains[child][place];
  }

  /** Whether the search could have joined two columns. */
  public boolean wereCandidates(int a, int b) {
    return candidates.has(a, b) || candidates.has(b, a);
  }

  /** The score of a column with exactly these parents, at most 64, over its score with none. */
  public double score(int child, int[] parents) {
    int[] sorted = Arrays.stream(parents).sorted().toArray();
    return families.computeIfAbsent(
        IntStream.concat(IntStream.of(child), Arrays.stream(sorted)).boxed().toList(),
        unused -> fit(child, sorted));
  }

  private double fit(int child, int[] parents) {
    long all = parents.length == 0 ? 0 : -1L >>> (Long.SIZE - parents.length);
    // Left free, a parent may act through a product or the spread alone, which costs less.
    Choice free = new ColumnScore(sample, child, parents, new int[0], rules).choose(all);
    return free.parents() == all
        ? free.score()
        : new ColumnScore(sample, child, parents, parents, rules).choose(all).score();
  }

  /**
   * How much the score prefers an edge's direction: a DAG's score less that of the best equivalent
   * DAG found that reverses the edge. It is 0 for a tie, and infinite if none reverses it.
   *
   * @param parents each column's parents in a DAG that has the edge
   */
  public double margin(int[][] parents, int from, int to) {
    return Reversal.loss(parents, from, to, this::score);
  }
}
