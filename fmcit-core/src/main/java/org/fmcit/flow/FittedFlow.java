package org.fmcit.flow;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.ToDoubleFunction;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.Query;
import org.fmcit.TestResult;
import org.fmcit.backend.Network;
import org.fmcit.internal.CrtCount;
import org.fmcit.internal.Rdc;

/** A trained joint flow and the randomisation test on its test rows. */
final class FittedFlow implements FittedTest {
  private static final int RDC_FEATURES = 10;
  private static final double RDC_SCALE = 1.0 / 3;

  private final FlowSettings settings;
  private final Context context;
  private final int rows;
  private final SplitTable table;
  private final Imputations imputations;
  private final Rdc rdc;

  FittedFlow(DataSet data, FlowSettings settings, Context context) {
    this.settings = settings;
    this.context = context;
    rows = data.rowCount();
    table = SplitTable.of(data, settings.trainShare(), context.seed().derive("split"));
    Network field = JointFlow.train(table, settings, context);
    int mostRepeats = Math.max(settings.conditional().repeats(), settings.marginal().repeats());
    imputations =
        new Imputations(
            table,
            context.backend().sampler(field, RePaint.steps(settings.steps())),
            mostRepeats,
            context);
    rdc = new Rdc(table.testRows(), RDC_FEATURES, RDC_SCALE, context.seed().derive("rdc"));
  }

  private FittedFlow(FittedFlow trained, Imputations imputations) {
    settings = trained.settings;
    context = trained.context;
    rows = trained.rows;
    table = trained.table;
    rdc = trained.rdc;
    this.imputations = imputations;
  }

  /** Changes no answer. */
  @Override
  public FittedTest announce(Collection<Query> queries) {
    return new FittedFlow(this, imputations.expecting(queries));
  }

  @Override
  public TestResult test(Query query) {
    return decide(query, CrtCount.IN_FULL);
  }

  @Override
  public TestResult decide(Query query, double alpha) {
    Query asked = query.map(table.coordinates());
    FlowSettings.Crt crt = settings.crt(query.givenCount());
    ToDoubleFunction<double[]> statistic = crt.statistic().against(table.test()[asked.y()], rdc);
    CrtCount count =
        new CrtCount(statistic.applyAsDouble(table.test()[asked.x()]), crt.repeats(), alpha);
    int groups = (crt.repeats() - 1) / imputations.groupSize() + 1;
    int round = Double.isNaN(alpha) ? groups : context.threads();
    for (int first = 0; !count.isSettled(); first += round) {
      double[][] statistics = new double[Math.min(round, groups - first)][];
      int offset = first;
      context.forEach(
          statistics.length,
          i ->
              statistics[i] =
                  Arrays.stream(imputations.copies(asked.given(), offset + i, asked.x()))
                      .mapToDouble(statistic)
                      .toArray());
      Arrays.stream(statistics).flatMapToDouble(Arrays::stream).forEachOrdered(count::add);
    }
    return count.result(rows);
  }
}
