package org.fmcit.search.internal.order.screen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fmcit.Context;
import org.fmcit.Seed;
import org.fmcit.internal.Vectors;
import org.fmcit.search.internal.order.data.Sample;
import org.fmcit.search.internal.order.data.Triangle;
import org.fmcit.search.internal.order.data.Variable;

/**
 * Fills missing cells, because scores can be compared only on the same rows. A cell takes the value
 * of a row that the related columns predict alike: predictive mean matching (Little 1988), on
 * several features of the column at once, so that it follows curves and categories too.
 */
public final class Gaps {
  // Each sweep predicts from the cells that the one before filled.
  private static final int SWEEPS = 3;

  // A regression has at most so many columns, of so many features, with so many rows for each.
  private static final int MAX_PREDICTORS = 12;
  private static final int FEATURES = 6;
  private static final int ROWS_PER_FEATURE = 10;

  // The nearest of so many is near, and yet random enough to carry the noise.
  private static final int DONORS_TRIED = 400;

  // Keeps copies among the predictors from making the regression singular.
  private static final double RIDGE = 1e-3;

  private final Sample sample;
  private final int column;
  private final int[] observed;
  private final int[] predictors;

  private Gaps(Sample sample, int column, Screen screen) {
    this.sample = sample;
    this.column = column;
    int[] levels = sample.variable(column).levels();
    observed = IntStream.range(0, levels.length).filter(row -> levels[row] >= 0).toArray();
    int affordable = Math.min(MAX_PREDICTORS, observed.length / (FEATURES * ROWS_PER_FEATURE));
    // A question that was not asked has no answer to predict: predicting one would invent
    // dependences. Values at random leave it an effect that only the rows that were asked show.
    predictors =
        SkippedQuestion.explainsGaps(sample, column)
            ? new int[0]
            : screen.blanket(column, affordable);
  }

  /** The sample without missing cells. */
  public static Sample fill(Sample sample, Context context) {
    context.forEach(sample.columns(), sample::variable);
    int[] gappy =
        IntStream.range(0, sample.columns())
            .filter(c -> sample.variable(c).observed() < sample.rows())
            .toArray();
    if (gappy.length == 0) {
      return sample;
    }
    Screen screen = new Screen(sample, (a, b) -> true, context);
    Gaps[] gaps = new Gaps[gappy.length];
    context.forEach(gaps.length, i -> gaps[i] = new Gaps(sample, gappy[i], screen));
    // A column's features are those of its observed cells, carried along with the donors.
    float[][][] features = new float[sample.columns()][][];
    Arrays.setAll(features, c -> leading(sample, c));
    int[][] donors = new int[sample.columns()][0];
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (Gaps gap : gaps) {
        context.checkCancelled();
        Seed seed = context.seed().derive(sweep).derive(gap.column);
        donors[gap.column] = gap.match(features, seed.random());
        features[gap.column] = atRows(leading(sample, gap.column), donors[gap.column]);
      }
    }
    return sample.filled(donors);
  }

  private static float[][] leading(Sample sample, int column) {
    float[][] all = sample.features(sample.variable(column).basis());
    return Arrays.copyOf(all, Math.min(FEATURES, all.length));
  }

  private static float[][] atRows(float[][] features, int[] rows) {
    return Arrays.stream(features).map(f -> Vectors.select(f, rows)).toArray(float[][]::new);
  }

  /** Each row's donor: itself if its cell is observed, or else the best of some random rows. */
  private int[] match(float[][][] features, UniformRandomProvider random) {
    float[][] predicted = predict(features);
    Variable variable = sample.variable(column);
    int[] donors = new int[sample.rows()];
    for (int row = 0; row < donors.length; row++) {
      donors[row] = variable.levels()[row] >= 0 ? row : nearest(predicted, row, random);
    }
    return donors;
  }

  private int nearest(float[][] predicted, int row, UniformRandomProvider random) {
    int at = random.nextInt(observed.length);
    int best = observed[at];
    float least = Float.POSITIVE_INFINITY;
    int step = 1 + random.nextInt(Math.max(1, observed.length / DONORS_TRIED));
    for (int tried = 0; tried < Math.min(DONORS_TRIED, observed.length); tried++) {
      float distance = 0;
      for (float[] feature : predicted) {
        float difference = feature[row] - feature[observed[at]];
        distance += difference * difference;
      }
      if (distance < least) {
        least = distance;
        best = observed[at];
      }
      at = at + step < observed.length ? at + step : at + step - observed.length;
    }
    return best;
  }

  /** The column's features at every row, from a regression on the rows where it is observed. */
  private float[][] predict(float[][][] features) {
    List<float[]> inputs = new ArrayList<>();
    inputs.add(sample.ones());
    Arrays.stream(predictors).forEach(other -> inputs.addAll(Arrays.asList(features[other])));
    int size = inputs.size();
    float[][] known = atRows(inputs.toArray(float[][]::new), observed);
    float[][] outputs = atRows(features[column], observed);
    double[] gram = new double[size * size];
    double[] weights = new double[outputs.length * size];
    sample.dots().of(known, size, known, size, gram);
    sample.dots().of(outputs, outputs.length, known, size, weights);
    double ridge = RIDGE * observed.length;
    for (int i = 0; i < size; i++) {
      gram[i * size + i] += ridge;
    }
    Triangle.factor(gram, size, ridge);
    float[][] predicted = new float[outputs.length][sample.rows()];
    for (int f = 0; f < outputs.length; f++) {
      Triangle.forward(gram, size, weights, f * size);
      Triangle.backward(gram, size, weights, f * size);
      for (int i = 0; i < size; i++) {
        Vectors.add(predicted[f], (float) weights[f * size + i], inputs.get(i));
      }
    }
    return predicted;
  }
}
