package org.fmcit.baselines.cdcit;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.MathArrays;
import org.fmcit.Column;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.Query;
import org.fmcit.Seed;
import org.fmcit.TestResult;
import org.fmcit.backend.Network;
import org.fmcit.backend.Step;
import org.fmcit.baselines.internal.Columns;
import org.fmcit.baselines.internal.Standardised;
import org.fmcit.baselines.internal.resampling.ClassifierCmi;
import org.fmcit.baselines.internal.resampling.Resampling;
import org.fmcit.baselines.internal.resampling.StoppingTest;
import org.fmcit.internal.BoundedCache;
import org.fmcit.internal.Ranks;
import org.fmcit.internal.Rdc;

/**
 * CDCIT on one data set. Queries with the same Y and Z share the split, the model and its copies.
 */
final class FittedCdcit implements StoppingTest {
  private static final int RDC_FEATURES = 20;
  private static final double RDC_SCALE = 1.0 / 6;

  /** Beyond this, single precision cannot add the diffusion's noise to a value. */
  private static final double LARGEST_UNSCALED = 1e6;

  /** Network passes that take a core about a minute at the default width. */
  private static final double MANY_PASSES = 5e7;

  private final Options options;
  private final DataSet data;
  private final Context context;
  private final BoundedCache<Key, Model> models;
  private final AtomicBoolean warned = new AtomicBoolean();

  private record Key(int y, List<Integer> given) {}

  /** The test rows, Y and Z on them, and the copies of Y on those that the statistic reads. */
  private record Model(int[] rows, double[] y, double[][] z, Resampling copies) {}

  FittedCdcit(Options options, DataSet data, Context context) {
    this.options = options;
    this.data = data;
    this.context = context;
    long width = options.denoiser().width();
    long perRow = 2L * options.repeats() + 8L * Math.min(data.columnCount(), 100);
    models = new BoundedCache<>(data.rowCount() * perRow + width * (24 * width + 8000));
  }

  @Override
  public TestResult decide(Query query, double alpha) {
    if (options.scaling() == Scaling.NONE && query.givenCount() > 0) {
      requireModestValues(query.y());
      Arrays.stream(query.given()).forEach(this::requireModestValues);
    }
    Key key = new Key(query.y(), Arrays.stream(query.given()).boxed().toList());
    Model model = models.get(key, k -> train(query));
    ToDoubleFunction<double[]> statistic = statistic(query, model);
    double observed = statistic.applyAsDouble(model.y());
    if (options.pValue() == Options.PValue.VALID) {
      return model.copies().count(statistic, observed, alpha, context).result(data.rowCount());
    }
    return withReferencePValue(model.copies(), statistic, observed, alpha);
  }

  /** Restates "larger / repeats" in terms of the valid count, "(1 + reached) / (1 + repeats)". */
  private TestResult withReferencePValue(
      Resampling copies, ToDoubleFunction<double[]> statistic, double observed, double alpha) {
    double repeats = options.repeats();
    double tolerated = Math.rint(alpha * repeats);
    tolerated -= tolerated / repeats > alpha ? 1 : 0;
    double level = (tolerated + 1.5) / (repeats + 1);
    TestResult valid =
        copies.count(statistic, Math.nextUp(observed), level, context).result(data.rowCount());
    double larger = Math.rint(valid.pValue() * (repeats + 1)) - 1;
    return new TestResult(observed, larger / repeats, valid.rows(), valid.status());
  }

  private void requireModestValues(int index) {
    Column column = data.column(index);
    if (Arrays.stream(column.values()).anyMatch(value -> Math.abs(value) > LARGEST_UNSCALED)) {
      throw new InputException(
          "Column '"
              + column.name()
              + "' has values beyond a million, too large for cdcit with scaling=none. Use scaling=normal-scores or scaling=standard.");
    }
  }

  private Model train(Query query) {
    Seed seed = context.seed().derive("cdcit").derive(data, query.y()).derive(data, query.given());
    int[] order = Ranks.permutation(data.rowCount(), seed.derive("rows"));
    Scaling scaling = options.scaling();
    double[] y =
        Columns.select(
            scaling.applyToGenerated(data.column(query.y()).values(), seed.derive("ties")), order);
    double[][] z =
        Columns.conditions(data, query.given(), c -> Columns.select(scaling.apply(c), order));
    int training = z.length == 0 ? 0 : y.length / 2;
    int[] testRows = Arrays.copyOfRange(order, training, order.length);
    // Donors supply only X, so copies of Y on their rows would never be read.
    boolean classifies = options.statistic() == Options.Statistic.CMI;
    int firstRead = training + (classifies ? ClassifierCmi.donors(testRows.length) : 0);
    double[] observed = Arrays.copyOfRange(y, firstRead, y.length);
    if (z.length == 0) {
      Resampling copies = Resampling.permuting(observed, options.repeats(), seed.derive("copies"));
      return new Model(testRows, observed, z, copies);
    }
    noteCost(observed.length);
    Network network = options.denoiser().train(y, z, training, seed, context);
    List<Step> steps =
        options.path() == Options.Path.FULL
            ? Schedule.ancestral(network.embedding())
            : Schedule.strided(network.embedding(), options.stridedSteps());
    Copies copies =
        new Copies(
            context.backend().sampler(network, steps),
            from(z, firstRead),
            options,
            seed.derive("copies"),
            context);
    return new Model(
        testRows,
        observed,
        from(z, training),
        new Resampling(copies, options.repeats(), copies.perGroup()));
  }

  private void noteCost(int rows) {
    double passes = (double) Schedule.STEPS * options.repeats() * rows;
    if (options.path() == Options.Path.FULL && passes > MANY_PASSES && !warned.getAndSet(true)) {
      context
          .listener()
          .note(
              "cdcit can take minutes a query on this many rows. The setting sampler=strided draws its copies in "
                  + options.stridedSteps()
                  + " steps instead of 1000.");
    }
  }

  private static double[][] from(double[][] columns, int first) {
    return Arrays.stream(columns)
        .map(column -> Arrays.copyOfRange(column, first, column.length))
        .toArray(double[][]::new);
  }

  private ToDoubleFunction<double[]> statistic(Query query, Model model) {
    Seed seed = context.seed().derive("cdcit").derive(data, query);
    double[] x =
        Columns.select(options.scaling().apply(data.column(query.x()).values()), model.rows());
    return switch (options.statistic()) {
      case CMI -> new ClassifierCmi(x, model.z(), options.classifier(), seed, context)::estimate;
      case RDC -> new Rdc(x.length, RDC_FEATURES, RDC_SCALE, seed).against(x);
      case CORRELATION -> {
        double[] standard = Standardised.of(x);
        yield y ->
            Math.abs(MathArrays.linearCombination(standard, Standardised.of(y))) / (x.length - 1);
      }
    };
  }
}
