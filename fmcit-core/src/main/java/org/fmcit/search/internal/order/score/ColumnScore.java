package org.fmcit.search.internal.order.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fmcit.search.internal.order.data.Sample;
import org.fmcit.search.internal.order.data.Variable;

/**
 * The best parents of one column among any subset of its candidates, under the best of the models
 * that suit it. Subsets are bits, by place in the list of candidates. Threads may share it.
 */
public final class ColumnScore {
  /** The most candidates that the bits of a subset can name. */
  public static final int MAX_CANDIDATES = Long.SIZE;

  private final int[] candidates;
  private final long required;
  // The scores of the parts add up, and each part takes the best of its models.
  private final List<List<GrowShrink>> parts = new ArrayList<>();
  private final GrowShrink.Node[] roots;

  /**
   * Prepares the column's models, on a sample without missing cells.
   *
   * @param candidates the columns that may be parents, ascending
   * @param required those of them that always are
   */
  public ColumnScore(
      Sample sample, int column, int[] candidates, int[] required, ScoreRules rules) {
    this.candidates = candidates;
    this.required = Arrays.stream(required).mapToLong(this::bit).sum();
    Variable child = sample.variable(column);
    Design design = new Design(sample, candidates, rules);
    if (child.hasPointMass()) {
      // Whether the column is at a point mass, and where it is if not.
      addPart(design, child.massFlag(), false);
      Sample elsewhere =
          sample.select(
              IntStream.range(0, sample.rows()).filter(row -> child.massAt(row) == 0).toArray());
      addPart(new Design(elsewhere, candidates, rules), elsewhere.variable(column), true);
    } else {
      addPart(design, child, child.isAmount() && !sample.holdsCodesOnly());
    }
    roots =
        parts.stream().flatMap(List::stream).map(GrowShrink::root).toArray(GrowShrink.Node[]::new);
  }

  private void addPart(Design design, Variable child, boolean asAmount) {
    if (child.levelCount() < 2) {
      return;
    }
    List<Model> models = new ArrayList<>();
    models.add(asAmount ? new FlowModel(design, child) : new TableModel(design, child));
    if (!child.isAmount()
        && design.rules().logistic()
        && LogisticModel.isCalledFor(design, child)) {
      models.add(new LogisticModel(design, child));
    }
    // A model that cannot take a required parent competes only if no other can take more.
    int most = models.stream().mapToInt(m -> Long.bitCount(takeable(m))).max().orElse(0);
    parts.add(
        models.stream()
            .filter(model -> Long.bitCount(takeable(model)) == most)
            .map(model -> GrowShrink.of(model, design, takeable(model)))
            .toList());
  }

  /** The required parents for which a model has a term. */
  private long takeable(Model model) {
    long bits = 0;
    for (long rest = required; rest != 0; rest &= rest - 1) {
      int parent = Long.numberOfTrailingZeros(rest);
      bits |= model.sizes(Term.single(parent, 0)).length > 0 ? 1L << parent : 0;
    }
    return bits;
  }

  /** The columns that may be parents, ascending. The array is shared. */
  public int[] candidates() {
    return candidates;
  }

  /** The candidates that are always parents. */
  public long required() {
    return required;
  }

  /** The bit of a column; 0 if it is no candidate. */
  public long bit(int column) {
    int place = Arrays.binarySearch(candidates, column);
    return place < 0 ? 0 : 1L << place;
  }

  /** The columns of a subset, ascending. */
  public int[] columns(long bits) {
    int[] columns = new int[Long.bitCount(bits)];
    long rest = bits;
    for (int i = 0; i < columns.length; i++, rest &= rest - 1) {
      columns[i] = candidates[Long.numberOfTrailingZeros(rest)];
    }
    return columns;
  }

  /** The best parents found among the allowed and the required, starting from none. */
  public synchronized Choice choose(long allowed) {
    return climb(roots, allowed | required);
  }

  /** The same, starting from an earlier choice. That is far quicker when little has changed. */
  public synchronized Choice choose(long allowed, Choice start) {
    return climb(start.nodes, allowed | required);
  }

  private Choice climb(GrowShrink.Node[] starts, long allowed) {
    GrowShrink.Node[] ends = new GrowShrink.Node[starts.length];
    double score = 0;
    long parents = required;
    int at = 0;
    for (List<GrowShrink> models : parts) {
      Gain best = new Gain(Double.NEGATIVE_INFINITY, 0);
      for (GrowShrink model : models) {
        ends[at] = model.climb(starts[at], allowed);
        Gain gain = model.gain(ends[at++], allowed);
        best = gain.score() > best.score() ? gain : best;
      }
      score += best.score();
      parents |= best.parents();
    }
    return new Choice(ends, score, parents);
  }
}
