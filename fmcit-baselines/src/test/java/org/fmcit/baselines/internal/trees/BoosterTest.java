package org.fmcit.baselines.internal.trees;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.fmcit.Seed;
import org.fmcit.baselines.internal.trees.TreeOptions.Loss;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BoosterTest {
  private static final int TRAINING = 400;
  private static final int ROWS = 600;

  /** Four features, the last with ties, and a target that needs three of them. */
  private static double[] fit(
      Booster booster, TreeOptions options, DoubleUnaryOperator change, long seed) {
    Random random = new Random(1);
    double[][] columns = new double[4][ROWS];
    for (double[] column : columns) {
      double grid = column == columns[3] ? 1 : 1024;
      Arrays.setAll(column, row -> Math.rint(grid * random.nextGaussian()) / grid);
    }
    double[] targets = new double[TRAINING];
    for (int row = 0; row < TRAINING; row++) {
      double value =
          2 * columns[0][row] * columns[1][row] + columns[3][row] + random.nextGaussian();
      targets[row] = options.loss() == Loss.SQUARED ? value : value > 0 ? 1 : 0;
    }
    List<Feature> features =
        Arrays.stream(columns)
            .map(column -> new Feature(Arrays.stream(column).map(change).toArray(), TRAINING))
            .toList();
    try (Ensemble model = booster.start(features, targets, options, new Seed(seed))) {
      model.grow(100);
      return model.margins();
    }
  }

  private static double relativeDistance(double[] actual, double[] expected) {
    return MathArrays.distance(actual, expected) / MathArrays.safeNorm(expected);
  }

  @ParameterizedTest
  @EnumSource(Loss.class)
  void javaGrowsTheTreesOfXgboost(Loss loss) {
    TreeOptions options = new TreeOptions(loss, 5, 0.01, 1, 1);
    double[] expected = fit(Booster.XGBOOST, options, v -> v, 1);
    assertThat(fit(Booster.JAVA, options, v -> v, 1)).containsExactly(expected, within(1e-5));
  }

  @Test
  void withSubsamplingTheyDifferAsLittleAsTwoSeedsOfXgboost() {
    TreeOptions options = new TreeOptions(Loss.LOGISTIC, 5, 0.01, 0.8, 0.9);
    double[] first = fit(Booster.XGBOOST, options, v -> v, 1);
    double between = 0;
    double among = 0;
    for (int seed = 2; seed < 7; seed++) {
      between += relativeDistance(fit(Booster.JAVA, options, v -> v, seed), first);
      among += relativeDistance(fit(Booster.XGBOOST, options, v -> v, seed), first);
    }
    assertThat(between / among).isBetween(0.6, 1.5);
  }

  @ParameterizedTest
  @EnumSource(Booster.class)
  void aStumpTakesTheNewtonStepOnEachSideOfTheMidpoint(Booster booster) {
    Feature feature = new Feature(new double[] {1, 2, 3, 7, 8, 4.9, 5.1}, 5);
    double[] targets = {1, 1, 1, -3, -3};
    TreeOptions options = new TreeOptions(Loss.SQUARED, 1, 0.5, 1, 1);
    try (Ensemble model = booster.start(List.of(feature), targets, options, new Seed(1))) {
      model.grow(1);
      assertThat(model.margins())
          .containsExactly(new double[] {0.375, 0.375, 0.375, -1, -1, 0.375, -1}, within(1e-6));
    }
  }

  @ParameterizedTest
  @EnumSource(Booster.class)
  void offsetsAndUnitsBeyondSinglePrecisionChangeNothing(Booster booster) {
    TreeOptions options = new TreeOptions(Loss.LOGISTIC, 3, 0.1, 0.8, 0.9);
    double[] plain = fit(booster, options, v -> v, 1);
    assertThat(fit(booster, options, v -> v + 1e12, 1)).containsExactly(plain);
    assertThat(fit(booster, options, v -> Math.scalb(v, 600), 1)).containsExactly(plain);
  }

  @Test
  void xgboostRepeatsItselfOnSeveralThreads() {
    TreeOptions options = new TreeOptions(Loss.LOGISTIC, 3, 0.1, 0.8, 0.9);
    double[] expected = fit(Booster.XGBOOST, options, v -> v, 1);
    List<double[]> fits =
        IntStream.range(0, 4)
            .parallel()
            .mapToObj(i -> fit(Booster.XGBOOST, options, v -> v, 1))
            .toList();
    assertThat(fits).allSatisfy(margins -> assertThat(margins).containsExactly(expected));
  }

  @Test
  @SuppressWarnings("unchecked")
  void withoutTheLibraryOnlyXgboostFailsAndNamesTheWayOut() throws Exception {
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      if (!Path.of(entry).getFileName().toString().startsWith("xgboost4j")) {
        path.add(Path.of(entry).toUri().toURL());
      }
    }
    try (URLClassLoader loader =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      var constructor = loader.loadClass(Stump.class.getName()).getConstructor(String.class);
      assertThat(((Callable<Integer>) constructor.newInstance("JAVA")).call()).isEqualTo(2);
      assertThatThrownBy(((Callable<Integer>) constructor.newInstance("XGBOOST"))::call)
          .hasMessageContaining("booster=java");
    }
  }

  /** Starts a booster in the class loader that it was loaded by. */
  public record Stump(String booster) implements Callable<Integer> {
    @Override
    public Integer call() {
      double[] values = {0, 1};
      TreeOptions options = new TreeOptions(Loss.SQUARED, 1, 1, 1, 1);
      try (Ensemble model =
          Booster.valueOf(booster)
              .start(List.of(new Feature(values, 2)), values, options, new Seed(1))) {
        return model.margins().length;
      }
    }
  }
}
