package org.fmcit.search.internal.order.data;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fmcit.internal.Lazy;
import org.fmcit.internal.Tails;

/** One column on the rows that are scored, and the features that the scores make of it. */
public final class Variable {
  /** Numbers with at most this many values are scored as categories, which they often stand for. */
  private static final int FEW_VALUES = 8;

  // Whole numbers with more values may be counts or codes, if each value has this many rows.
  private static final int ROWS_PER_CODE = 25;

  // Whole numbers may also enter a table of counts by this many runs of their values.
  private static final int RUNS = 4;

  // A point mass holds this share of the rows, and this many times as many as any other value but
  // one: a column with a ceiling often has a floor too.
  private static final double MASS_SHARE = 0.05;
  private static final int MASS_RATIO = 10;

  // Values are clipped one central range beyond it: 7 deviations from a normal column's mean.
  private static final double CENTRAL_TAIL = 0.01;

  /** What a column's values are taken to be. */
  public enum Kind {
    /** Levels without an order. */
    CATEGORY,
    /** A few ordered values. */
    FEW,
    /** Whole numbers that may be amounts or the codes of a category. */
    CODES,
    /** Amounts. */
    NUMBER
  }

  private final double[] values;
  private final Levels levels;
  private final Kind kind;
  private final int[] masses;
  private final Block basis;
  private final Lazy<double[]> normalScores = new Lazy<>(this::findNormalScores);
  private final Lazy<float[][]> bends = new Lazy<>(this::findBends);
  private final Lazy<Scales> scales = new Lazy<>(this::findScales);
  private final Lazy<Ramps> ramps = new Lazy<>(this::findRamps);
  private final Lazy<Bins> bins = new Lazy<>(this::findBins);

  private final Lazy<Groups> groups;
  private final Lazy<Groups> runs;

  /** Takes over the values, in which NaN is a missing cell. Its features are zero there. */
  Variable(double[] values, boolean unordered) {
    this.values = values;
    Levels ascending = Levels.ascending(values);
    levels = unordered ? ascending.byFrequency() : ascending;
    kind = unordered ? Kind.CATEGORY : kindOf(levels);
    masses = kind == Kind.NUMBER ? findMasses() : new int[0];
    basis = findBasis().toBlock();
    groups = new Lazy<>(() -> Groups.ofLevels(levels));
    runs = new Lazy<>(() -> Groups.ofRanks(levels, RUNS));
  }

  /** Makes an equal variable, and until then holds nothing but the values. */
  Supplier<Variable> recipe() {
    double[] kept = values;
    boolean unordered = kind == Kind.CATEGORY;
    return () -> new Variable(kept, unordered);
  }

  private static Kind kindOf(Levels levels) {
    if (levels.size() <= FEW_VALUES) {
      return Kind.FEW;
    }
    boolean coded =
        levels.size() <= Math.min(Levels.MAX_CATEGORIES, levels.observed / ROWS_PER_CODE)
            && Arrays.stream(levels.values).allMatch(value -> value == Math.rint(value));
    return coded ? Kind.CODES : Kind.NUMBER;
  }

  private Basis findBasis() {
    Basis functions = new Basis(levels);
    if (kind == Kind.CATEGORY || levels.size() <= 2) {
      return functions.withIndicators();
    }
    functions.with(clipped());
    for (int mass : masses) {
      functions.with(levels.indicator(mass));
    }
    if (kind != Kind.FEW) {
      functions.withCurves();
    }
    return kind == Kind.NUMBER ? functions : functions.withIndicators();
  }

  /** The levels' values without far outliers, on a scale at which nothing overflows. */
  private double[] clipped() {
    double low = levels.values[levels.levelAt(CENTRAL_TAIL)];
    double high = levels.values[levels.levelAt(1 - CENTRAL_TAIL)];
    if (low == high || kind == Kind.FEW) {
      low = levels.values[0];
      high = levels.values[levels.size() - 1];
    }
    double scale = Math.max(Math.abs(low), Math.abs(high));
    double range = high / scale - low / scale;
    double[] clipped = new double[levels.size()];
    for (int k = 0; k < clipped.length; k++) {
      clipped[k] =
          Math.max(low / scale - range, Math.min(high / scale + range, levels.values[k] / scale));
    }
    return clipped;
  }

  public Kind kind() {
    return kind;
  }

  /** Whether the column has few enough values for a table of counts. */
  public boolean isCountable() {
    return kind != Kind.NUMBER;
  }

  /** Whether the column may be an amount. */
  public boolean isAmount() {
    return kind == Kind.NUMBER || kind == Kind.CODES;
  }

  public double value(int row) {
    return values[row];
  }

  /** The number of cells that are not missing. */
  public int observed() {
    return levels.observed;
  }

  public int levelCount() {
    return levels.size();
  }

  /** Each row's level, or -1 for a missing cell. The array is shared. */
  public int[] levels() {
    return levels.ofRow;
  }

  /** The rows of a countable column by level. */
  public Groups groups() {
    return groups.get();
  }

  /** The rows of a countable column by a few runs of levels. */
  public Groups runs() {
    return runs.get();
  }

  /** The number of rows at a level. */
  public int count(int level) {
    return levels.counts[level];
  }

  /** The orthonormal features of the column as a parent. A constant column has none. */
  public Block basis() {
    return basis;
  }

  /** Whether an otherwise continuous column takes one or two values again and again. */
  public boolean hasPointMass() {
    return masses.length > 0;
  }

  /** Which point mass a row is at, from 1; 0 if none. */
  public int massAt(int row) {
    int level = levels.ofRow[row];
    return masses.length > 0 && level == masses[0]
        ? 1
        : masses.length > 1 && level == masses[1] ? 2 : 0;
  }

  /** The category that says at which point mass the column is, if at any. */
  public Variable massFlag() {
    return new Variable(
        IntStream.range(0, values.length).mapToDouble(this::massAt).toArray(), true);
  }

  /**
   * The levels of the point masses: one, such as an exact zero, or two, such as floor and ceiling.
   */
  private int[] findMasses() {
    // The three commonest levels, and their rows.
    int[] top = {0, 0, 0};
    int[] counts = {0, 0, 0};
    for (int k = 0; k < levels.size(); k++) {
      int at = counts.length;
      for (; at > 0 && levels.counts[k] > counts[at - 1]; at--) {
        if (at < counts.length) {
          top[at] = top[at - 1];
          counts[at] = counts[at - 1];
        }
      }
      if (at < counts.length) {
        top[at] = k;
        counts[at] = levels.counts[k];
      }
    }
    boolean secondStandsOut = counts[1] >= MASS_RATIO * counts[2];
    if (counts[0] < MASS_SHARE * levels.observed
        || !(secondStandsOut || counts[0] >= MASS_RATIO * counts[1])) {
      return new int[0];
    }
    return Arrays.copyOf(top, secondStandsOut && counts[1] >= MASS_SHARE * levels.observed ? 2 : 1);
  }

  /** The pieces of an amount's increasing transformation. */
  public Ramps ramps() {
    return ramps.get();
  }

  // Made once: other blocks keep their covariances with each copy, and so would keep the copy.
  private Ramps findRamps() {
    return new Ramps(levels, clipped());
  }

  /**
   * Single features by which an amount may act as a line, besides its value. The array is shared.
   */
  public Block[] otherScales() {
    return scales.get().all();
  }

  /** The standardised logarithm, if the column is a positive amount and that differs from it. */
  public Optional<Block> logarithm() {
    return Optional.ofNullable(scales.get().logarithm());
  }

  private Scales findScales() {
    return isAmount() ? Scales.of(levels, clipped(), normalScores.get()) : Scales.NONE;
  }

  /** The normal score and its size, centred: what an amount brings to a product. */
  float[][] bends() {
    return bends.get();
  }

  /** The groups of rows by which the column may set another's spread. */
  public Bins bins() {
    return bins.get();
  }

  private double[] findNormalScores() {
    double[] scores = levels.midRanks();
    for (int k = 0; k < scores.length; k++) {
      scores[k] = Tails.normalQuantile(scores[k]);
    }
    return scores;
  }

  private float[][] findBends() {
    double[] scores = normalScores.get();
    double[] sizes = new double[scores.length];
    Arrays.setAll(sizes, k -> Math.abs(scores[k]));
    return new float[][] {levels.centredAtRows(scores), levels.centredAtRows(sizes)};
  }

  private Bins findBins() {
    return isAmount() ? Bins.ofScores(levels, normalScores.get()) : Bins.ofLevels(groups());
  }
}
