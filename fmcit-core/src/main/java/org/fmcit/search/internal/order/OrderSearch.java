package org.fmcit.search.internal.order;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.Seed;
import org.fmcit.internal.Ranks;
import org.fmcit.internal.linalg.Algebra;
import org.fmcit.search.internal.order.climb.Boss;
import org.fmcit.search.internal.order.data.Sample;
import org.fmcit.search.internal.order.score.ColumnScore;
import org.fmcit.search.internal.order.screen.Gaps;
import org.fmcit.search.internal.order.screen.Screen;

/** The engine of the order search: rows, then candidates, then the best order and its DAG. */
public final class OrderSearch {
  /** Raised whenever the same table and settings may give another DAG. */
  public static final int REVISION = 1;

  // Counting is cheap, and tables of several parents need the rows.
  private static final int COUNTED_ROWS_FACTOR = 4;

  // A cell takes about 100 bytes of features, so very wide tables are given fewer rows.
  private static final int MAX_CELLS = 4_000_000;
  private static final int MIN_ROWS = 500;

  private OrderSearch() {}

  /**
   * Finds the DAG with the best score. Ties go by the columns' positions, so callers put the
   * columns in the order of their contents. A constant column gets only its required arrows.
   *
   * @throws InputException if more arrows into one column are required than it can have candidates
   */
  public static ScoredDag run(
      DataSet data, ArrowRules rules, OrderSettings settings, Context context) {
    Seed seed = context.seed().derive("order");
    Sample sample =
        Gaps.fill(
            sample(data, settings, seed.derive("rows"), Algebra.of(context)),
            context.withSeed(seed.derive("gaps")));
    int[][] screened =
        new Screen(sample, rules::allows, context)
            .candidates(rules::allows, settings.maxCandidates());
    ColumnScore[] scores = new ColumnScore[data.columnCount()];
    context.forEach(
        scores.length,
        child -> {
          int[] required = requiredParents(data, rules, child);
          int[] candidates =
              IntStream.concat(Arrays.stream(required), Arrays.stream(screened[child]))
                  .distinct()
                  .limit(ColumnScore.MAX_CANDIDATES)
                  .sorted()
                  .toArray();
          long bits =
              Arrays.stream(required)
                  .mapToLong(c -> 1L << Arrays.binarySearch(candidates, c))
                  .sum();
          scores[child] = new ColumnScore(sample, child, candidates, bits, settings.scoreRules());
        });
    return new ScoredDag(
        sample,
        settings.scoreRules(),
        scores,
        Boss.search(scores, settings.restarts(), context.withSeed(seed.derive("restarts"))));
  }

  private static int[] requiredParents(DataSet data, ArrowRules rules, int child) {
    int[] required =
        IntStream.range(0, data.columnCount())
            .filter(parent -> parent != child && rules.requires(parent, child))
            .toArray();
    if (required.length > ColumnScore.MAX_CANDIDATES) {
      throw new InputException(
          "The knowledge requires "
              + required.length
              + " causes of '"
              + data.column(child).name()
              + "', and the order search takes at most "
              + ColumnScore.MAX_CANDIDATES
              + ". Require fewer, or use the search gpc.");
    }
    return required;
  }

  /** All rows, or as many random ones as the settings and the table's width allow. */
  private static Sample sample(DataSet data, OrderSettings settings, Seed seed, Algebra algebra) {
    int affordable = Math.max(MIN_ROWS, MAX_CELLS / data.columnCount());
    int rows = Math.min(data.rowCount(), Math.min(affordable, settings.maxRows()));
    int counted =
        (int) Math.min(Math.min(data.rowCount(), affordable), (long) COUNTED_ROWS_FACTOR * rows);
    int[] shuffled =
        rows < data.rowCount()
            ? Ranks.permutation(data.rowCount(), seed)
            : IntStream.range(0, rows).toArray();
    boolean countable = counted > rows && data.columns().stream().allMatch(Sample::looksCountable);
    return Sample.of(
        data, Arrays.stream(shuffled, 0, countable ? counted : rows).sorted().toArray(), algebra);
  }
}
