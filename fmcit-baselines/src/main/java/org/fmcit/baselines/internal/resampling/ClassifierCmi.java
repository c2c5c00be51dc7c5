package org.fmcit.baselines.internal.resampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.fmcit.Context;
import org.fmcit.Seed;
import org.fmcit.baselines.internal.trees.Ensemble;
import org.fmcit.baselines.internal.trees.Feature;

/**
 * Conditional mutual information by the Donsker–Varadhan bound (Li et al., NeurIPS 2023), between
 * one fixed variable and any number of versions of another.
 *
 * <p>The first half of the rows are donors. A classifier learns to tell the other rows, the joint
 * sample, from copies whose fixed variable comes from the donor nearest in Z, the product sample.
 * Two thirds of each sample train it, and the bound is taken on the rest. The rows must be in
 * random order.
 */
public final class ClassifierCmi {
  private static final double GUARD = 1e-8;

  private final Classifier classifier;
  private final Seed seed;
  private final int donors;

  /** Even entries belong to the joint sample, and each is followed by its product copy. */
  private final int entries;

  private final double[] labels;
  private final List<Feature> fixedFeatures = new ArrayList<>();

  /** Finds the donors and prepares all features but one. Every fit starts from the same seed. */
  public ClassifierCmi(
      double[] fixed, double[][] conditions, Classifier classifier, Seed seed, Context context) {
    this.classifier = classifier;
    this.seed = seed;
    donors = donors(fixed.length);
    int joint = fixed.length - donors;
    entries = 2 * joint;
    labels = new double[2 * (2 * joint / 3)];
    Arrays.setAll(labels, entry -> 1 - entry % 2);
    Neighbours neighbours = new Neighbours(conditions);
    int[] nearest = new int[joint];
    // Without conditions all donors tie, and the rows take them in turn.
    context.forEach(joint, i -> nearest[i] = neighbours.nearest(donors + i, donors, 1)[0]);
    fixedFeatures.add(feature(fixed, e -> e % 2 == 0 ? donors + e / 2 : nearest[e / 2]));
    for (double[] condition : conditions) {
      fixedFeatures.add(feature(condition, entry -> donors + entry / 2));
    }
  }

  /** How many of the rows, from the first, are donors. The varying variable is not read there. */
  public static int donors(int rows) {
    return rows / 2;
  }

  /** The estimate, which may be negative, for these values on the rows after the donors. */
  public double estimate(double[] varying) {
    List<Feature> features = new ArrayList<>(fixedFeatures);
    features.add(0, feature(varying, entry -> entry / 2));
    try (Ensemble model =
        classifier.booster().start(features, labels, classifier.options(), seed)) {
      model.grow(classifier.trees());
      return bound(model.margins());
    }
  }

  private Feature feature(double[] values, IntUnaryOperator rowOfEntry) {
    double[] laidOut = new double[entries];
    Arrays.setAll(laidOut, entry -> values[rowOfEntry.applyAsInt(entry)]);
    return new Feature(laidOut, labels.length);
  }

  private double bound(double[] margins) {
    int pairs = (entries - labels.length) / 2;
    double jointMean = 0;
    double[] product = new double[pairs];
    for (int i = 0; i < pairs; i++) {
      jointMean += logOdds(margins[labels.length + 2 * i]) / pairs;
      product[i] = logOdds(margins[labels.length + 2 * i + 1]);
    }
    double top = Arrays.stream(product).max().orElseThrow();
    double mean = Arrays.stream(product).map(f -> Math.exp(f - top)).sum() / pairs;
    return jointMean - top - Math.log(GUARD + mean);
  }

  private static double logOdds(double margin) {
    double chance = 1 / (1 + Math.exp(-margin));
    double against = Math.abs(1 - chance - GUARD);
    return Math.log((chance + GUARD) / Math.max(against, GUARD * GUARD));
  }
}
