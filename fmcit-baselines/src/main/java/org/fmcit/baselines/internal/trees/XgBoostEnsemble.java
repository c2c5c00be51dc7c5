package org.fmcit.baselines.internal.trees;

import java.util.Arrays;
import java.util.List;
import ml.dmlc.xgboost4j.java.XGBoostJNI;
import org.fmcit.InputException;
import org.fmcit.Seed;
import org.fmcit.internal.Interrupts;

/**
 * Boosting in the XGBoost library. It calls the library's C interface, because the Java wrappers
 * around that need Kryo and refer to Hadoop.
 */
final class XgBoostEnsemble implements Ensemble {
  private static final int PREDICT_MARGIN = 1;

  private final long[] training = new long[1];
  private final long[] everyRow = new long[1];
  private final long[] model = new long[1];
  private int grown;

  private XgBoostEnsemble() {}

  static Ensemble start(List<Feature> features, double[] targets, TreeOptions options, Seed seed) {
    load();
    XgBoostEnsemble ensemble = new XgBoostEnsemble();
    try {
      ensemble.create(features, targets);
      ensemble.configure(options, seed);
      return ensemble;
    } catch (RuntimeException e) {
      ensemble.close();
      throw e;
    }
  }

  private static void load() {
    try {
      // The library keeps this configuration for each thread.
      check(XGBoostJNI.XGBSetGlobalConfig("{\"verbosity\": 0, \"nthread\": 1}"));
    } catch (LinkageError e) {
      throw new InputException(
          "XGBoost's native library could not be loaded. It needs Linux, macOS or Windows on a 64-bit processor, OpenMP (libgomp1 on Debian, libomp on macOS, vcomp140.dll on Windows) and a temporary folder from which programs may run. Use the setting booster=java, which needs none of these.",
          e);
    }
  }

  private void create(List<Feature> features, double[] targets) {
    int columns = features.size();
    int rows = features.get(0).values().length;
    float[] table = new float[Math.multiplyExact(rows, columns)];
    for (int column = 0; column < columns; column++) {
      // Single precision would merge values near 1e12. Trees ignore a shift and a scale.
      Feature feature = features.get(column);
      double[] values = feature.values();
      double median = values[feature.descending()[targets.length / 2]];
      double reach = Arrays.stream(values).map(v -> Math.abs(v - median)).max().orElseThrow();
      for (int row = 0; row < rows; row++) {
        table[row * columns + column] =
            (float) Math.scalb(values[row] - median, 20 - Math.getExponent(reach));
      }
    }
    float[] labels = new float[targets.length];
    for (int row = 0; row < labels.length; row++) {
      labels[row] = (float) targets[row];
    }
    check(XGBoostJNI.XGDMatrixCreateFromMat(table, labels.length, columns, Float.NaN, training));
    check(XGBoostJNI.XGDMatrixCreateFromMat(table, rows, columns, Float.NaN, everyRow));
    check(XGBoostJNI.XGDMatrixSetFloatInfo(training[0], "label", labels));
    check(XGBoostJNI.XGBoosterCreate(new long[] {training[0], everyRow[0]}, model));
  }

  private void configure(TreeOptions options, Seed seed) {
    boolean logistic = options.loss() == TreeOptions.Loss.LOGISTIC;
    set("objective", logistic ? "binary:logistic" : "reg:squarederror");
    set("base_score", logistic ? 0.5 : 0);
    set("tree_method", "exact");
    set("max_depth", options.depth());
    set("eta", options.rate());
    set("subsample", options.rowShare());
    set("colsample_bytree", options.columnShare());
    set("seed", seed.random().nextInt(Integer.MAX_VALUE));
    set("nthread", 1);
  }

  private void set(String name, Object value) {
    check(XGBoostJNI.XGBoosterSetParam(model[0], name, value.toString()));
  }

  @Override
  public void grow(int trees) {
    for (int tree = 0; tree < trees; tree++) {
      Interrupts.check();
      check(XGBoostJNI.XGBoosterUpdateOneIter(model[0], grown++, training[0]));
    }
  }

  @Override
  public double[] margins() {
    float[][] result = new float[1][];
    check(XGBoostJNI.XGBoosterPredict(model[0], everyRow[0], PREDICT_MARGIN, 0, result));
    double[] margins = new double[result[0].length];
    Arrays.setAll(margins, row -> result[0][row]);
    return margins;
  }

  @Override
  public void close() {
    if (model[0] != 0) {
      XGBoostJNI.XGBoosterFree(model[0]);
      model[0] = 0;
    }
    for (long[] matrix : List.of(training, everyRow)) {
      if (matrix[0] != 0) {
        XGBoostJNI.XGDMatrixFree(matrix[0]);
        matrix[0] = 0;
      }
    }
  }

  private static void check(int status) {
    if (status != 0) {
      throw new IllegalStateException("XGBoost failed: " + XGBoostJNI.XGBGetLastError());
    }
  }
}
