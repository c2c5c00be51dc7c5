package org.fmcit.latent;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.Query;
import org.fmcit.TestResult;
import org.fmcit.basis.BasisTest;
import org.fmcit.internal.BoundedCache;
import org.fmcit.internal.Lazy;
import org.fmcit.internal.linalg.Algebra;
import org.fmcit.internal.residual.End;
import org.fmcit.internal.residual.Leftover;
import org.fmcit.internal.residual.Nuisance;
import org.fmcit.internal.residual.ResidualTest;
import org.fmcit.internal.residual.ResidualTest.Side;
import org.fmcit.internal.residual.coding.CodedTable;

/** Finds the head for each end of a query that has many values, and trains it when first needed. */
final class FittedLatent implements FittedTest {
  /** What the projection leaves of a regression's errors does not take p this far below alpha. */
  private static final double BEYOND_DOUBT = 1e-6;

  /** On long tables it might, so the squared correlations must also add up to this. */
  private static final double LEAST_EFFECT = 0.02;

  /**
   * A shared head needs a regression for each of its sets, asked or not. On more rows than this
   * those cost more than to train a head for each set that needs one.
   */
  private static final int MOST_ROWS_FOR_SHARING = 4096;

  private final DataSet data;
  private final LatentSettings settings;
  private final Context context;
  private final CodedTable table;
  private final Bases bases;

  /** The shared head of each announced column and set. Any other pair gets a head of its own. */
  private final Map<Side, Lazy<Head>> announced;

  private final BoundedCache<Side, Head> ownHeads;
  private final BoundedCache<Side, Boolean> flowsNeeded = new BoundedCache<>(Long.BYTES);
  private final ResidualTest withoutFlows;
  private final ResidualTest residuals;

  FittedLatent(DataSet data, LatentSettings settings, Context context) {
    this(
        data,
        settings,
        context,
        new Bases(new CodedTable(data, context.seed().derive("latent")), Algebra.of(context)),
        Map.of());
  }

  private FittedLatent(
      DataSet data,
      LatentSettings settings,
      Context context,
      Bases bases,
      Map<Side, Lazy<Head>> announced) {
    this.data = data;
    this.settings = settings;
    this.context = context;
    this.table = bases.table();
    this.bases = bases;
    this.announced = announced;
    ownHeads = new BoundedCache<>(2L * Float.BYTES * settings.width() * settings.width());
    withoutFlows =
        new ResidualTest(
            table,
            (side, nuisance) -> End.of(bases.of(side.column(), side.set()), table.quantiles()),
            settings.projection(),
            context);
    residuals =
        settings.network()
            ? new ResidualTest(table, this::noise, settings.projection(), context)
            : withoutFlows;
  }

  @Override
  public FittedTest announce(Collection<Query> queries) {
    if (table.rows() > MOST_ROWS_FOR_SHARING) {
      return this;
    }
    Map<Integer, Set<List<Integer>>> sets = new HashMap<>();
    for (Query query : queries) {
      if (query.givenCount() > 0) {
        for (Side side : ResidualTest.sides(query, table)) {
          sets.computeIfAbsent(side.column(), column -> new HashSet<>()).add(side.set());
        }
      }
    }
    Map<Side, Lazy<Head>> heads = new HashMap<>();
    sets.forEach(
        (column, own) -> {
          Lazy<Head> head = new Lazy<>(() -> new Head(column, own, bases, settings, context));
          own.forEach(set -> heads.put(new Side(column, set), head));
        });
    return new FittedLatent(data, settings, context, bases, heads);
  }

  @Override
  public TestResult test(Query query) {
    if (query.givenCount() > 0 || isDiscrete(query.x()) || isDiscrete(query.y())) {
      return residuals.test(query);
    }
    // With no conditions there is nothing for a flow to learn: the ranks are the noise.
    return BasisTest.withDefaults()
        .fitComplete(data.selectColumns(query.x(), query.y()), context)
        .test(Query.of(0, 1));
  }

  /** Trains no flow where the regressions alone leave no doubt of a dependence. */
  @Override
  public TestResult decide(Query query, double alpha) {
    int conditions = query.givenCount();
    if (!settings.projection() || conditions == 0 || conditions > Leftover.MOST_COVARIATES) {
      return test(query);
    }
    Nuisance nuisance = withoutFlows.conditions(query);
    TestResult plain = withoutFlows.test(query, nuisance);
    boolean settled =
        !settings.network()
            || isBeyondDoubt(plain, alpha)
            || ResidualTest.sides(query, table).stream()
                .noneMatch(side -> needsFlow(side, nuisance));
    return settled ? plain : residuals.test(query, nuisance);
  }

  private static boolean isBeyondDoubt(TestResult plain, double alpha) {
    return plain.status() != TestResult.Status.UNDECIDED
        && plain.pValue() < BEYOND_DOUBT * alpha
        && plain.statistic() > LEAST_EFFECT * plain.rows();
  }

  private boolean isDiscrete(int column) {
    return table.column(column).isDiscrete();
  }

  /** The base's residuals, unless they still depend on the conditions and a flow does better. */
  private End noise(Side side, Nuisance nuisance) {
    End plain = withoutFlows.model(side, nuisance);
    return needsFlow(side, nuisance) ? head(side).solve(side.set()).orElse(plain) : plain;
  }

  private boolean needsFlow(Side side, Nuisance nuisance) {
    return !side.set().isEmpty()
        && !isDiscrete(side.column())
        && flowsNeeded.get(
            side,
            key ->
                withoutFlows.model(side, nuisance) instanceof End.Noise noise
                    && Leftover.dependsOn(noise, nuisance));
  }

  private Head head(Side side) {
    Lazy<Head> shared = announced.get(side);
    return shared != null
        ? shared.get()
        : ownHeads.get(side, s -> new Head(s.column(), List.of(s.set()), bases, settings, context));
  }
}
