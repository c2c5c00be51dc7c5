package org.fmcit.search.internal.order.data;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fmcit.Column;
import org.fmcit.ColumnType;
import org.fmcit.DataSet;
import org.fmcit.internal.Lazy;
import org.fmcit.internal.Vectors;
import org.fmcit.internal.linalg.Algebra;
import org.fmcit.search.internal.order.data.Variable.Kind;

/**
 * The rows that are scored. Columns, products and covariances are worked out on first use and kept,
 * so that a score's cost does not depend on the number of rows. Threads may share a sample.
 */
public final class Sample {
  // Wider products could not pay for themselves, and would cost the most time.
  private static final int MAX_PRODUCT_WIDTH = 32;

  // Whole numbers are taken for codes in a table with this share of plain categories.
  private static final double CATEGORY_SHARE = 1.0 / 3;

  private static final Block NO_PRODUCT = Block.of(new float[0][], new int[0]);

  private final int rows;
  private final int columns;
  private final IntFunction<Variable> source;
  private final ConcurrentMap<Integer, Variable> variables = new ConcurrentHashMap<>();
  private final ConcurrentMap<Long, Block> products = new ConcurrentHashMap<>();
  private final Dots dots;
  private final Scratch scratch;
  private final float[] ones;
  private final Lazy<Boolean> codesOnly = new Lazy<>(this::findCodesOnly);

  private Sample(int rows, int columns, Dots dots, IntFunction<Variable> source) {
    this.rows = rows;
    this.columns = columns;
    this.dots = dots;
    scratch = new Scratch(rows, dots);
    this.source = source;
    ones = Vectors.constant(rows, 1);
  }

  /** These rows of a table. A column without any value in them becomes a constant. */
  public static Sample of(DataSet data, int[] rows, Algebra algebra) {
    return new Sample(
        rows.length,
        data.columnCount(),
        new Dots(algebra),
        index -> {
          Column column = data.column(index);
          double[] values = new double[rows.length];
          boolean empty = true;
          for (int i = 0; i < rows.length; i++) {
            values[i] = column.get(rows[i]);
            empty &= Double.isNaN(values[i]);
          }
          if (empty) {
            Arrays.fill(values, 0);
          }
          return new Variable(values, column.type() == ColumnType.CATEGORICAL);
        });
  }

  /** Some of this sample's rows. */
  public Sample select(int[] kept) {
    return new Sample(kept.length, columns, dots, column -> atRows(variable(column), kept));
  }

  /**
   * The sample in which each cell is taken from the row {@code donors[column][row]}, if it has any.
   */
  public Sample filled(int[][] donors) {
    Variable[] complete = new Variable[columns];
    Arrays.setAll(
        complete, c -> donors[c].length == 0 ? variable(c) : atRows(variable(c), donors[c]));
    return new Sample(rows, columns, dots, column -> complete[column]);
  }

  /** The same sample without anything that has been worked out, which takes far more room. */
  public Sample afresh() {
    List<Supplier<Variable>> recipes =
        IntStream.range(0, columns).mapToObj(column -> variable(column).recipe()).toList();
    return new Sample(rows, columns, dots, column -> recipes.get(column).get());
  }

  private static Variable atRows(Variable variable, int[] rows) {
    double[] values = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      values[i] = variable.value(rows[i]);
    }
    return new Variable(values, variable.kind() == Kind.CATEGORY);
  }

  public int rows() {
    return rows;
  }

  public Dots dots() {
    return dots;
  }

  public int columns() {
    return columns;
  }

  /** The constant feature. The array is shared. */
  public float[] ones() {
    return ones;
  }

  /** Whether no column is continuous, and so many are categories that all are taken for such. */
  public boolean holdsCodesOnly() {
    return codesOnly.get();
  }

  private boolean findCodesOnly() {
    return IntStream.range(0, columns).allMatch(c -> variable(c).isCountable())
        && IntStream.range(0, columns).filter(c -> !variable(c).isAmount()).count()
            >= CATEGORY_SHARE * columns;
  }

  public Variable variable(int column) {
    Variable known = variables.get(column);
    return known != null ? known : variables.computeIfAbsent(column, source::apply);
  }

  /** The features by which two columns act jointly. It has no sizes if there would be too many. */
  public Block product(int a, int b) {
    long key = (long) Math.min(a, b) * columns + Math.max(a, b);
    Block known = products.get(key);
    return known != null
        ? known
        : products.computeIfAbsent(
            key, unused -> multiply(variable(Math.min(a, b)), variable(Math.max(a, b))));
  }

  private static Block multiply(Variable a, Variable b) {
    if (a.isAmount() && b.isAmount()) {
      return surface(a.bends(), b.bends());
    }
    // A category sets the slope of an amount itself, and not of its normal score.
    int across = a.isAmount() ? 1 : a.basis().width();
    int width = across * (b.isAmount() ? 1 : b.basis().width());
    if (width == 0 || width > MAX_PRODUCT_WIDTH) {
      return NO_PRODUCT;
    }
    float[][] first = new float[width][];
    float[][] second = new float[width][];
    Arrays.setAll(first, i -> a.basis().features[i % across]);
    Arrays.setAll(second, i -> b.basis().features[i / across]);
    return Block.ofProducts(first, second, new int[] {width});
  }

  /** All products of two lists, in an order that puts those of their first k before the rest. */
  private static Block surface(float[][] a, float[][] b) {
    float[][] first = new float[a.length * a.length][];
    float[][] second = new float[first.length][];
    int[] sizes = new int[a.length];
    int at = 0;
    for (int k = 0; k < sizes.length; k++) {
      for (int i = 0; i <= 2 * k; i++, at++) {
        first[at] = a[Math.min(i, k)];
        second[at] = b[Math.min(2 * k - i, k)];
      }
      sizes[k] = at;
    }
    return Block.ofProducts(first, second, sizes);
  }

  /** The block's features. A product's last only until this thread asks for another product. */
  public float[][] features(Block block) {
    return scratch.features(block, 0);
  }

  /** The covariances of a's features (rows) with b's (columns), row after row. It is shared. */
  public double[] covariances(Block a, Block b) {
    double[] known = a.covariances.get(b);
    if (known != null) {
      return known;
    }
    double[] found = new double[a.width() * b.width()];
    float[][] left = scratch.features(a, 0);
    dots.of(left, a.width(), a.equals(b) ? left : scratch.features(b, 1), b.width(), found);
    for (int i = 0; i < found.length; i++) {
      found[i] /= rows;
    }
    a.covariances.put(b, found);
    return found;
  }
}
