package org.fmcit.internal.strength;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fmcit.Column;
import org.fmcit.internal.Vectors;

/**
 * What a plot of a partial relation shows: the child against one parent, with the other parents'
 * own effects taken out. Heights are in the child's units, or are shares if it is a category.
 */
public final class Relation {
  private static final double[] QUANTILES =
      IntStream.rangeClosed(0, 33).mapToDouble(i -> 0.005 + 0.03 * i).toArray();
  private static final int MOST_CLASSES = 5;
  private static final int ROWS_AVERAGED = 200;

  /** The curve is split by another parent if products make this share of the parent's part. */
  private static final double MARKED_INTERACTION = 0.2;

  /** A height for each of the {@link #stops}. The label is empty if there is only one curve. */
  public record Curve(String label, List<Double> heights) {}

  private final Family family;
  private final int parent;
  private final List<Column> columns;
  private final Partial fit;
  private final int[] products;
  private final int[] stopRows;
  private final Map<Integer, Integer> placeOfRow = new HashMap<>();

  /** The parent's part in the first response. */
  private final Part part;

  /** The feature of another parent whose sign splits the rows in two; empty if none does. */
  private final double[] split;

  private final List<String> splitLabels = new ArrayList<>();

  /** The parent's terms in the fit of one response: their coefficients, row sums and mean. */
  private record Part(double[] coefficients, double[] values, double mean) {}

  /** The columns are the child and then its parents. */
  Relation(Family family, int parent, List<Column> columns) {
    this.family = family;
    this.parent = parent;
    this.columns = columns;
    fit = new Partial(family.design, parent);
    products = family.productsOf(parent);
    Scored own = family.parents[parent];
    stopRows =
        own.unordered || own.levels() <= QUANTILES.length / 2
            ? own.rowsOfLevels(QUANTILES.length)
            : own.rowsAt(QUANTILES);
    for (int place = 0; place < family.rows.length; place++) {
      placeOfRow.put(family.rows[place], place);
    }
    part = part(0);
    split = interacts() ? partner() : new double[0];
  }

  private Part part(int response) {
    Design design = family.design;
    double[] coefficients = fit.coefficients(fit.coordinates(family.crosses[response], 0), 0);
    for (int b = 0; b < design.blocks.size(); b++) {
      if (!design.blocks.get(b).uses(parent)) {
        Arrays.fill(coefficients, design.offsets[b], design.offsets[b + 1], 0);
      }
    }
    double[] values = design.fitted(coefficients);
    return new Part(coefficients, values, Arrays.stream(values).average().orElse(0));
  }

  private boolean interacts() {
    double[] coordinates = fit.coordinates(family.crosses[0], 0);
    int end = coordinates.length;
    return !family.child.unordered
        && Partial.squares(coordinates, end - products.length, end)
            > MARKED_INTERACTION * Partial.squares(coordinates, fit.start, end);
  }

  /** The other factor of the parent's best product. */
  private double[] partner() {
    Products.Product best = family.products.chosen.get(products[0]);
    int factor = best.parents[0] == parent ? 1 : 0;
    int feature = best.features[factor];
    Scored scored = family.parents[best.parents[factor]];
    Column column = columns.get(best.parents[factor] + 1);
    String name = column.name();
    if (scored.unordered || (scored.levels() == 2 && !column.levels().isEmpty())) {
      String level = column.levels().get((int) scored.values[scored.unordered ? feature : 1]);
      splitLabels.addAll(List.of(name + " ≠ " + level, name + " = " + level));
    } else if (feature == Products.DISTANCE) {
      splitLabels.addAll(List.of(name + " near its middle", name + " at either end"));
    } else {
      splitLabels.addAll(List.of(name + " low", name + " high"));
    }
    return family.products.features[best.parents[factor]][feature];
  }

  /** Whether the heights are shares of the rows, from 0 to 1. */
  public boolean isShare() {
    return family.child.unordered
        || (family.child.levels() == 2 && !columns.get(0).levels().isEmpty());
  }

  /** The values of the parent at which the curves are given. */
  public double[] stops() {
    Scored own = family.parents[parent];
    return Arrays.stream(stopRows).mapToDouble(row -> own.values[own.level[row]]).toArray();
  }

  /** One curve; or one for each side of an interaction; or one for each common category. */
  public List<Curve> curves() {
    Scored child = family.child;
    List<Curve> curves = new ArrayList<>();
    if (child.unordered) {
      for (int c = 0; c < Math.min(MOST_CLASSES, child.levels()); c++) {
        double share = -Arrays.stream(child.indicator(c, c)).min().orElse(0);
        List<Double> heights =
            Arrays.stream(centres(part(c), -1))
                .mapToObj(change -> Math.max(0, Math.min(1, share + change)))
                .toList();
        curves.add(new Curve(columns.get(0).levels().get((int) child.values[c]), heights));
      }
    } else if (split.length == 0) {
      curves.add(new Curve("", heights(centres(part, -1))));
    } else {
      curves.add(new Curve(splitLabels.get(0), heights(centres(part, 0))));
      curves.add(new Curve(splitLabels.get(1), heights(centres(part, 1))));
    }
    return curves;
  }

  /** The child's name or, for the share of one of two levels, a phrase for that. */
  public String heightName() {
    Column child = columns.get(0);
    if (family.child.unordered) {
      return "share of each " + child.name();
    }
    return isShare()
        ? "share with " + child.name() + " = " + child.levels().get((int) family.child.values[1])
        : child.name();
  }

  /** The curves one standard deviation below and above a single curve; else none. */
  public List<Curve> band() {
    if (!family.hasSpread() || split.length > 0) {
      return List.of();
    }
    SpreadModel spread = family.spread();
    int n = family.rows.length;
    double[] factors = spread.factors(parent);
    if (spread.gain(parent) == 0) {
      Arrays.fill(factors, 1);
    }
    double scale =
        Math.sqrt(Partial.squares(family.residuals, 0, n) / Partial.squares(factors, 0, n));
    double[] centres = centres(part, -1);
    List<Curve> band = new ArrayList<>();
    for (int side : new int[] {-1, 1}) {
      double[] edge = new double[centres.length];
      Arrays.setAll(edge, s -> centres[s] + side * scale * factors[stopRows[s]]);
      band.add(new Curve("", heights(edge)));
    }
    return band;
  }

  /** The partial residual of a row of the table; NaN if the row was not used or there is none. */
  public double height(int row) {
    Integer place = placeOfRow.get(row);
    return place == null || isShare()
        ? Double.NaN
        : family.child.valueAt(family.residuals[place] + part.values[place] - part.mean);
  }

  /** The curve to which a row of the table belongs. */
  public int curveOf(int row) {
    Integer place = placeOfRow.get(row);
    return place != null && split.length > 0 && split[place] > 0 ? 1 : 0;
  }

  /** The parent's part at each stop, averaged over the rows of one side, or of both for -1. */
  private double[] centres(Part some, int side) {
    int[] others =
        IntStream.range(0, family.rows.length)
            .filter(row -> side < 0 || (split[row] > 0) == (side == 1))
            .limit(products.length == 0 ? 1 : ROWS_AVERAGED)
            .toArray();
    double[] centres = new double[stopRows.length];
    for (int s = 0; s < centres.length; s++) {
      for (int row : others) {
        double[] terms = family.terms(parent, products, stopRows[s], row);
        centres[s] += (Vectors.dot(terms, some.coefficients) - some.mean) / others.length;
      }
    }
    return centres;
  }

  private List<Double> heights(double[] scores) {
    Scored child = family.child;
    double low = isShare() ? child.values[0] : 0;
    double range = isShare() ? child.values[1] - low : 1;
    return Arrays.stream(scores).mapToObj(score -> (child.valueAt(score) - low) / range).toList();
  }
}
