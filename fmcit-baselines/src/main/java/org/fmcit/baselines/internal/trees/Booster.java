package org.fmcit.baselines.internal.trees;

import java.util.List;
import org.fmcit.Seed;

/**
 * Two implementations of the exact greedy algorithm of Chen and Guestrin, "XGBoost: A Scalable Tree
 * Boosting System" (KDD 2016). They differ in precision and in the rows and columns that they draw.
 */
public enum Booster {
  /** Plain Java, which is faster on small tables and needs no native library. */
  JAVA,
  /** The XGBoost library, on one thread a model. */
  XGBOOST;

  /** An ensemble without trees. There is one target for each training row of the features. */
  public Ensemble start(List<Feature> features, double[] targets, TreeOptions options, Seed seed) {
    return this == JAVA
        ? new JavaEnsemble(features, targets, options, seed)
        : XgBoostEnsemble.start(features, targets, options, seed);
  }
}
