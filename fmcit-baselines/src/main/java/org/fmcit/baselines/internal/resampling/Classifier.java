package org.fmcit.baselines.internal.resampling;

import org.fmcit.Settings;
import org.fmcit.baselines.internal.trees.Booster;
import org.fmcit.baselines.internal.trees.TreeOptions;

/** The boosted trees of a {@link ClassifierCmi}. */
public record Classifier(Booster booster, int trees, TreeOptions options) {
  /** Adds the classifier's settings, with the values that both papers use. */
  public static Settings addDefaults(Settings settings) {
    return settings
        .and("booster", Booster.JAVA)
        .and("trees", 100)
        .and("tree-depth", 5)
        .and("tree-rate", 0.01);
  }

  /** Reads those settings. Each tree sees the given shares of the rows and of the columns. */
  public static Classifier of(Settings settings, double rowShare, double columnShare) {
    return new Classifier(
        settings.choice("booster", Booster.class),
        settings.integer("trees", 1, 100_000),
        new TreeOptions(
            TreeOptions.Loss.LOGISTIC,
            settings.integer("tree-depth", 2, 30),
            settings.number("tree-rate", 1e-6, 1),
            rowShare,
            columnShare));
  }
}
