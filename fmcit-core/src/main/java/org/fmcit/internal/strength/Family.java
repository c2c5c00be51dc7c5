package org.fmcit.internal.strength;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fmcit.search.Strength.Shape;
import org.jspecify.annotations.Nullable;

/**
 * The regression of a child on its parents, from which each parent's strength is read. The blocks
 * of its design are a constant, each parent's own effect, and then the products.
 */
final class Family {
  private static final int MOST_SEGMENTS = 12;
  private static final int MOST_CATEGORIES = 60;
  private static final int ROWS_PER_CATEGORY = 4;
  private static final int MOST_CLASSES = 20;
  private static final int CLASSES_SEARCHED_FOR_PRODUCTS = 4;

  /** A share of the child's variance that is no more than rounding. */
  private static final double NOTHING = 1e-9;

  /** The spread is all that changes if the mean gains less than this share of what it gains. */
  private static final double NEGLIGIBLE_BESIDE_SPREAD = 0.05;

  /** The same, if the mean neither rises nor falls. Normal scores themselves bend it that much. */
  private static final double SMALL_BESIDE_SPREAD = 0.2;

  /** Own units are tried if the fit on normal scores leaves less than this share. */
  private static final double TIGHT = 0.2;

  private static final double CLEARLY_BETTER = 0.85;

  /** A parent's strength and shape. */
  record Measure(double value, Shape shape) {}

  /** The rows of the table. */
  final int[] rows;

  final Scored child;
  final Scored[] parents;
  final Design design;
  final Products products;

  /** Each response's inner products with the design. */
  final double[][] crosses;

  /** Those of the first response. */
  final double[] residuals;

  private final double total;
  private final int segments;
  private final int categories;
  private @Nullable SpreadModel spread;

  /**
   * The regression on normal scores, unless one in the columns' own units clearly predicts those
   * scores better. That is so for a tight sum of skewed columns, which ranks would bend. A child
   * with few values keeps its scores, since those may be mere codes.
   */
  static Family of(int[] rows, Scored child, Scored[] parents) {
    Family ranked = new Family(rows, child, parents);
    double left = Partial.squares(ranked.residuals, 0, rows.length);
    boolean measured = ranked.hasSpread() && child.levels() > MOST_SEGMENTS;
    if (parents.length < 2 || !measured || left > TIGHT * ranked.total) {
      return ranked;
    }
    Scored[] own = new Scored[parents.length];
    for (int p = 0; p < own.length; p++) {
      own[p] = parents[p].inOwnUnits();
    }
    Family plain = new Family(rows, child.inOwnUnits(), own);
    double missed = 0;
    for (int i = 0; i < rows.length; i++) {
      double fitted = plain.child.score[i] - plain.residuals[i];
      double miss = child.score[i] - plain.child.translate(fitted, child.levelScores);
      missed += miss * miss;
    }
    return missed < CLEARLY_BETTER * left ? plain : ranked;
  }

  private Family(int[] rows, Scored child, Scored[] parents) {
    this.rows = rows;
    this.child = child;
    this.parents = parents;
    int n = rows.length;
    double rowsPerParent = (double) n / parents.length;
    segments = (int) Math.max(1, Math.min(MOST_SEGMENTS, Math.sqrt(rowsPerParent) / 2));
    categories = (int) Math.max(2, Math.min(MOST_CATEGORIES, rowsPerParent / ROWS_PER_CATEGORY));
    List<Block> blocks = new ArrayList<>();
    blocks.add(Block.constant(n));
    for (int p = 0; p < parents.length; p++) {
      blocks.add(Block.effect(parents[p], p, segments, categories));
    }
    double[][] responses = responses(child);
    Design separate = new Design(List.copyOf(blocks));
    double[][] left = residuals(separate, responses, CLASSES_SEARCHED_FOR_PRODUCTS);
    products = new Products(parents, left);
    for (Products.Product product : products.chosen) {
      blocks.add(Block.of(products.values(product), product.parents));
    }
    design = products.chosen.isEmpty() ? separate : new Design(blocks);
    residuals = products.chosen.isEmpty() ? left[0] : residuals(design, responses, 1)[0];
    crosses = new double[responses.length][];
    double squares = 0;
    for (int r = 0; r < responses.length; r++) {
      crosses[r] = design.cross(responses[r]);
      squares += Partial.squares(responses[r], 0, n);
    }
    total = squares;
  }

  /** Whether the child has a spread apart from its mean. */
  boolean hasSpread() {
    return !child.unordered
        && child.levels() > 2
        && Partial.squares(residuals, 0, rows.length) > NOTHING * total;
  }

  SpreadModel spread() {
    if (spread == null) {
      spread = new SpreadModel(child, residuals, parents, segments, categories);
    }
    return spread;
  }

  /** The child's scores, or an indicator of each category. The rarest ones share the last. */
  private static double[][] responses(Scored child) {
    if (!child.unordered) {
      return new double[][] {child.score};
    }
    double[][] indicators = new double[Math.min(MOST_CLASSES, child.levels())][];
    for (int c = 0; c < indicators.length; c++) {
      indicators[c] = child.indicator(c, c == indicators.length - 1 ? child.levels() : c);
    }
    return indicators;
  }

  private static double[][] residuals(Design design, double[][] responses, int most) {
    Partial whole = new Partial(design, -1);
    double[][] left = new double[Math.min(most, responses.length)][];
    for (int r = 0; r < left.length; r++) {
      left[r] = whole.fit(responses[r]);
      for (int i = 0; i < design.rows; i++) {
        left[r][i] = responses[r][i] - left[r][i];
      }
    }
    return left;
  }

  Measure measure(int parent) {
    Partial partial = new Partial(design, parent);
    double byOthers = 0;
    double added = 0;
    double[] coordinates = {};
    for (double[] cross : crosses) {
      coordinates = partial.coordinates(cross, 0);
      byOthers += Partial.squares(coordinates, 0, partial.start);
      added += Partial.squares(coordinates, partial.start, design.width);
    }
    double open = total - byOthers;
    if (child.levels() < 2 || open <= NOTHING * total || partial.addedRank == 0) {
      return new Measure(0, Shape.NEITHER);
    }
    double noise =
        Math.max(NOTHING * total, open - added)
            / Math.max(1, design.rows - partial.rank)
            * unevenness(parent);
    // A product was chosen for its fit, so it is charged twice.
    int degrees = partial.addedRank + productsOf(parent).length;
    double share = Math.min(1, (added - degrees * noise) / open);
    double spreadGain = hasSpread() ? spread().gain(parent) : 0;
    double value = 1 - (1 - Math.max(0, share)) * Math.exp(-2 * Math.max(0, spreadGain));
    Shape shape =
        child.unordered || parents[parent].unordered
            ? Shape.NEITHER
            : Slopes.shape(this, parent, partial, coordinates, Math.sqrt(noise));
    double meanGain = -0.5 * Math.log1p(-share);
    boolean onlySpread =
        shape == Shape.NEITHER
            ? meanGain < SMALL_BESIDE_SPREAD * spreadGain
                || !SpreadModel.isClear(added / noise, degrees)
            : meanGain < NEGLIGIBLE_BESIDE_SPREAD * spreadGain;
    return new Measure(value, spreadGain > 0 && onlySpread ? Shape.SPREAD : shape);
  }

  /** How much noisier the child is at the parent's ends, where a curve follows noise the most. */
  private double unevenness(int parent) {
    double[] scores = parents[parent].normalScore;
    double weighted = 0;
    for (int i = 0; i < scores.length; i++) {
      weighted += scores[i] * scores[i] * residuals[i] * residuals[i];
    }
    int n = scores.length;
    double even = Partial.squares(scores, 0, n) * Partial.squares(residuals, 0, n) / n;
    return weighted > even && !child.unordered ? weighted / even : 1;
  }

  /** The places, among the chosen products, of those that hold this parent. */
  int[] productsOf(int parent) {
    int[] places = new int[products.chosen.size()];
    int count = 0;
    for (int place = 0; place < places.length; place++) {
      if (design.blocks.get(1 + parents.length + place).uses(parent)) {
        places[count++] = place;
      }
    }
    return Arrays.copyOf(places, count);
  }

  /** The parent's columns of the design, with it as in one row and the others as in another. */
  double[] terms(int parent, int[] ownProducts, int ownRow, int othersRow) {
    double[] terms = new double[design.width + 1];
    Block effect = design.blocks.get(parent + 1);
    int column = design.offsets[parent + 1] + effect.index[ownRow];
    terms[column] = effect.low[ownRow];
    terms[column + 1] = effect.high[ownRow];
    for (int place : ownProducts) {
      terms[design.offsets[1 + parents.length + place]] =
          products.at(products.chosen.get(place), parent, ownRow, othersRow);
    }
    return terms;
  }
}
