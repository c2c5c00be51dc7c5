package org.fmcit.internal.residual.coding;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fmcit.Column;
import org.fmcit.ColumnType;
import org.fmcit.Seed;
import org.fmcit.internal.ContentOrder;
import org.fmcit.internal.Lazy;
import org.fmcit.internal.Ranks;

/** One column in each of its forms, made when first needed. No form depends on levels' codes. */
public final class CodedColumn {
  /** Up to this many values are told apart one by one, whatever their type. */
  public static final int FEW_VALUES = 12;

  /** Where two rows tie this often, breaking ties at random would blur the column. */
  public static final double HEAVY_TIES = 0.1;

  private static final int MOST_ORDERED_CLASSES = 16;

  /** A network could learn nothing about rarer levels. */
  private static final int MOST_INDICATORS = 16;

  private final boolean ordered;
  private final long key;
  private final Lazy<Shape> shape;
  private final Lazy<Partition> classes;
  private final Lazy<Covariate> covariate;
  private final Lazy<Target> target;
  private final Lazy<List<float[]>> indicators = new Lazy<>(this::commonestIndicators);

  private record Shape(Sorted sorted, boolean heavyTies) {}

  CodedColumn(Column column, Seed seed, Supplier<float[]> quantiles) {
    ordered = column.type() != ColumnType.CATEGORICAL;
    key = ContentOrder.key(column);
    Seed own = seed.derive("ties").derive(key);
    shape =
        new Lazy<>(
            () -> {
              double[] values = ordered ? column.values() : codes();
              Sorted sorted = Sorted.of(values, Ranks.permutation(column.size(), own));
              return new Shape(sorted, sorted.tieChance() > HEAVY_TIES);
            });
    classes =
        new Lazy<>(
            () ->
                ordered
                    ? sorted().classes(MOST_ORDERED_CLASSES)
                    : Partition.of(ContentOrder.codesByAppearance(column)));
    covariate = new Lazy<>(() -> Covariate.of(sorted(), quantiles.get()));
    target =
        new Lazy<>(
            () ->
                Target.of(
                    sorted(),
                    quantiles.get(),
                    Ranks.permutation(column.size(), own.derive("noise"))));
  }

  private double[] codes() {
    return IntStream.of(classes().codes()).asDoubleStream().toArray();
  }

  private Sorted sorted() {
    return shape.get().sorted();
  }

  /** A hash of the contents. */
  public long key() {
    return key;
  }

  /** Whether the classes have an order. Any two classes have one. */
  public boolean isOrdered() {
    return ordered || classes().size() <= 2;
  }

  /** Whether each value has a class of its own, so that a condition can be held fixed exactly. */
  public boolean isFactor() {
    return !ordered || sorted().distinct() <= FEW_VALUES;
  }

  /** Whether the column, as X or Y, is modelled by the chances of its classes. */
  public boolean isDiscrete() {
    return isFactor() || shape.get().heavyTies();
  }

  /** The levels; for an ordered column, rising classes of neighbouring values. */
  public Partition classes() {
    return classes.get();
  }

  public Covariate covariate() {
    return covariate.get();
  }

  public Target target() {
    return target.get();
  }

  /** The standardised columns by which a network sees this condition. */
  public List<float[]> inputs() {
    return isOrdered() ? List.of(covariate().score()) : indicators.get();
  }

  private List<float[]> commonestIndicators() {
    int[] counts = classes().counts();
    return IntStream.range(0, counts.length)
        .boxed()
        .sorted(Comparator.comparingInt(level -> -counts[level]))
        .limit(MOST_INDICATORS)
        .map(this::indicator)
        .toList();
  }

  private float[] indicator(int level) {
    int[] codes = classes().codes();
    double share = classes().counts()[level] / (double) codes.length;
    double deviation = Math.sqrt(share * (1 - share));
    float inside = (float) ((1 - share) / deviation);
    float outside = (float) (-share / deviation);
    float[] column = new float[codes.length];
    for (int row = 0; row < codes.length; row++) {
      column[row] = codes[row] == level ? inside : outside;
    }
    return column;
  }
}
