package org.fmcit.search.internal.order.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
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

  static final boolean ALWAYS_LOGISTIC = false;
  static final boolean HURDLE = true;

  private final int[] candidates;
  private final long required;
  private final ScoreRules rules;
  // The scores of the parts add up, and each part takes the best of its models.
  private final List<List<GrowShrink>> parts = new ArrayList<>();
  private final Map<Long, Choice> choices = new HashMap<>();

  /** The sample has no missing cells in these columns. */
  public ColumnScore(Sample sample, int column, int[] candidates, long required, ScoreRules rules) {
    this.candidates = candidates;
    this.required = required;
    this.rules = rules;
    OptionalDouble mass = sample.variable(column).pointMass();
    if (mass.isEmpty() || !HURDLE) {
      addPart(sample, sample.variable(column));
      return;
    }
    // Whether the column is at its point mass, and where it is if not.
    Variable whole = sample.variable(column);
    addPart(sample, whole.flag(mass.getAsDouble()));
    Sample elsewhere =
        sample.select(
            IntStream.range(0, sample.rows())
                .filter(row -> whole.value(row) != mass.getAsDouble())
                .toArray());
    addPart(elsewhere, elsewhere.variable(column));
  }

  private void addPart(Sample sample, Variable child) {
    if (child.levelCount() < 2) {
      return;
    }
    Design design = new Design(sample, candidates, rules);
    Charges charges = new Charges(rules.penalty(), sample.rows(), sample.columns());
    List<Model> models = new ArrayList<>();
    if (child.isCountable()) {
      models.add(new TableModel(design, child));
    }
    if (child.isAmount()) {
      models.add(new FlowModel(design, child, charges));
    } else if (rules.logistic()
        && (ALWAYS_LOGISTIC
            || Arrays.stream(candidates).anyMatch(c -> sample.variable(c).isAmount()))) {
      models.add(new LogisticModel(design, child, charges));
    }
    // A model that cannot take a required parent competes only if no other can take more.
    int most = models.stream().mapToInt(m -> Long.bitCount(takeable(m))).max().orElse(0);
    parts.add(
        models.stream()
            .filter(model -> Long.bitCount(takeable(model)) == most)
            .map(model -> new GrowShrink(model, charges, takeable(model)))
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

  /** The subset of those of these columns that are candidates. */
  public long bits(int[] columns) {
    return Arrays.stream(columns).mapToLong(this::bit).sum();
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

  /** The best parents among the allowed and the required. */
  public synchronized Choice choose(long allowed) {
    return choices.computeIfAbsent(allowed | required, this::search);
  }

  private Choice search(long allowed) {
    Choice sum = new Choice(0, required);
    for (List<GrowShrink> models : parts) {
      Choice best = models.get(0).choose(allowed);
      for (GrowShrink model : models.subList(1, models.size())) {
        Choice other = model.choose(allowed);
        best = other.score() > best.score() ? other : best;
      }
      sum = sum.plus(best);
    }
    return sum;
  }
}
