package org.fmcit.search.internal.order;

import java.util.stream.IntStream;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.Seed;
import org.fmcit.internal.linalg.Algebra;
import org.fmcit.search.internal.order.climb.Boss;
import org.fmcit.search.internal.order.climb.Ordering;
import org.fmcit.search.internal.order.data.Sample;
import org.fmcit.search.internal.order.score.ColumnScore;
import org.fmcit.search.internal.order.score.ScoreRules;
import org.fmcit.search.internal.order.screen.Gaps;
import org.fmcit.search.internal.order.screen.Screen;

/**
 * The engine of the order search. It picks rows and candidates, finds the best order, widens the
 * candidates where that order leaves a dependence unexplained, and last directs the edges again
 * under a costlier score. docs/orders.md gives the method.
 */
public final class OrderSearch {
  /** Raised whenever the same table and settings may give another DAG. */
  public static final int REVISION = 2;

  // A third widening has seldom anything to add.
  private static final int WIDENINGS = 2;

  private final Sample sample;
  private final ArrowRules arrows;
  private final OrderSettings settings;
  private final Context context;
  private final Candidates candidates;

  private OrderSearch(
      Sample sample,
      Candidates candidates,
      ArrowRules arrows,
      OrderSettings settings,
      Context context) {
    this.sample = sample;
    this.candidates = candidates;
    this.arrows = arrows;
    this.settings = settings;
    this.context = context;
  }

  /**
   * Finds the DAG with the best score. Ties go by the columns' positions, so callers put the
   * columns in the order of their contents. A constant column gets only its required arrows.
   *
   * @throws InputException if more arrows into one column are required than it can have candidates
   */
  public static ScoredDag run(
      DataSet data, ArrowRules rules, OrderSettings settings, Context context) {
    Candidates required = Candidates.required(data, rules);
    Seed seed = context.seed().derive("order");
    int[] rows = ScoredRows.choose(data, settings.maxRows(), seed.derive("rows"));
    Sample sample =
        Gaps.fill(
            Sample.of(data, rows, Algebra.of(context)), context.withSeed(seed.derive("gaps")));
    return new OrderSearch(sample, required, rules, settings, context.withSeed(seed)).search();
  }

  private ScoredDag search() {
    ScoreRules rules = settings.scoreRules();
    Ordering best = searchCandidates(rules.withNormalNoise());
    boolean hasAmounts = !sample.holdsCodesOnly();
    return new ScoredDag(
        sample,
        rules,
        candidates,
        rules.noise() && hasAmounts ? redirect(best, rules) : best,
        context);
  }

  private Ordering searchCandidates(ScoreRules rules) {
    Screen screen = new Screen(sample, arrows::allows, context);
    candidates.join(screen.picks(), settings.maxCandidates());
    ColumnScore[] scores = new ColumnScore[sample.columns()];
    rescore(scores, allColumns(), candidates, rules);
    Ordering best = Boss.search(scores, settings.restarts(), seeded("restarts"));
    for (int round = 0; round < WIDENINGS; round++) {
      int[] widened = candidates.join(unexplained(screen, best), ColumnScore.MAX_CANDIDATES);
      if (widened.length == 0) {
        break;
      }
      rescore(scores, widened, candidates, rules);
      best = Boss.resume(scores, best, widened, seeded("widening " + round));
    }
    return best;
  }

  /**
   * For each column, the earlier ones that are no candidates, yet depend on it given its parents.
   */
  private int[][] unexplained(Screen screen, Ordering ordering) {
    int[][] found = new int[sample.columns()][];
    context.forEach(
        found.length,
        child ->
            found[child] =
                screen.unexplained(
                    child,
                    ordering.parents(child),
                    other -> ordering.precedes(other, child) && !candidates.has(other, child)));
    return found;
  }

  /** Searches again among the edges found. They are few, so the noise's law can be fitted too. */
  private Ordering redirect(Ordering ordering, ScoreRules rules) {
    int[][] parents = IntStream.of(allColumns()).mapToObj(ordering::parents).toArray(int[][]::new);
    ColumnScore[] scores = new ColumnScore[sample.columns()];
    rescore(scores, allColumns(), candidates.ofEdges(parents, settings.maxCandidates()), rules);
    return Boss.resume(scores, ordering, allColumns(), seeded("directions"));
  }

  private void rescore(ColumnScore[] scores, int[] columns, Candidates lists, ScoreRules rules) {
    context.forEach(
        columns.length,
        i -> {
          int child = columns[i];
          scores[child] =
              new ColumnScore(sample, child, lists.of(child), lists.requiredOf(child), rules);
        });
  }

  private int[] allColumns() {
    return IntStream.range(0, sample.columns()).toArray();
  }

  private Context seeded(String step) {
    return context.withSeed(context.seed().derive(step));
  }
}
