package org.fmcit.internal.residual;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.fmcit.Context;
import org.fmcit.FittedTest;
import org.fmcit.Query;
import org.fmcit.TestResult;
import org.fmcit.internal.BoundedCache;
import org.fmcit.internal.linalg.Algebra;
import org.fmcit.internal.residual.coding.CodedColumn;
import org.fmcit.internal.residual.coding.CodedTable;
import org.fmcit.internal.residual.coding.ConditionSet;
import org.fmcit.internal.residual.model.Base;
import org.fmcit.internal.residual.model.Chances;
import org.fmcit.internal.residual.model.Jump;

/**
 * Models each end of a query on the conditions, as its kind of column needs, and tests what the two
 * models leave. Because both ends are modelled, the bias is about the product of two errors.
 */
public final class ResidualTest implements FittedTest {
  private static final int FEWEST_FREE_ROWS = 10;

  /** The share of the level for a {@link Jump}: small, since that rests on one model alone. */
  private static final double JUMP_SHARE = 0.1;

  private final CodedTable table;
  private final BiFunction<Side, Nuisance, End> numericModel;
  private final boolean projection;
  private final Context context;
  private final BoundedCache<Side, End> ends;

  /** One end of a query with its conditions, which are ordered by their contents. */
  public record Side(int column, List<Integer> set) {}

  /**
   * A test with a model of its own for columns of many values.
   *
   * @param projection whether functions of the conditions are projected out of the noises
   */
  public ResidualTest(
      CodedTable table,
      BiFunction<Side, Nuisance, End> numericModel,
      boolean projection,
      Context context) {
    this.table = table;
    this.numericModel = numericModel;
    this.projection = projection;
    this.context = context;
    ends = new BoundedCache<>((long) End.Noise.BYTES_PER_ROW * table.rows());
  }

  /** A test that takes the residuals of a {@link Base} for the noise. */
  public static ResidualTest withoutFlows(CodedTable table, Context context) {
    return new ResidualTest(
        table,
        (side, nuisance) -> {
          Base base =
              Base.fit(
                  table.column(side.column()).target(),
                  nuisance.set(),
                  table.quantiles(),
                  Algebra.of(context));
          return End.of(base, table.quantiles());
        },
        true,
        context);
  }

  /** Both ends in the order of their contents, so that X and Y may be swapped. */
  public static List<Side> sides(Query query, CodedTable table) {
    List<Integer> set = Arrays.stream(query.given()).boxed().sorted(table.byContents()).toList();
    Side x = new Side(query.x(), set);
    Side y = new Side(query.y(), set);
    return table.byContents().compare(query.x(), query.y()) < 0 ? List.of(x, y) : List.of(y, x);
  }

  /** A query's conditions, for all the fits that it takes. */
  public Nuisance conditions(Query query) {
    return new Nuisance(table.conditions(sides(query, table).get(0).set()), Algebra.of(context));
  }

  @Override
  public TestResult test(Query query) {
    return test(query, conditions(query));
  }

  /** Answers a query whose {@link #conditions} the caller holds. */
  public TestResult test(Query query, Nuisance nuisance) {
    List<Side> sides = sides(query, table);
    ConditionSet set = nuisance.set();
    End[] both = new End[2];
    if (set.isStratified() && sides.stream().allMatch(this::isDiscrete)) {
      // Nothing is fitted, so a second thread would cost more than it saves.
      Arrays.setAll(both, i -> model(new Side(sides.get(i).column(), List.of()), nuisance));
    } else {
      context.forEach(2, i -> both[i] = model(sides.get(i), nuisance));
    }
    if (both[0] instanceof End.Discrete x && both[1] instanceof End.Discrete y) {
      return SplitScores.of(x.chances(), y.chances(), set).result();
    }
    List<End.Noise> noises =
        Arrays.stream(both).filter(End.Noise.class::isInstance).map(End.Noise.class::cast).toList();
    if (Arrays.stream(both).anyMatch(End.Determined.class::isInstance)) {
      return TestResult.undecided(set.rows());
    }
    Polynomials polynomials = Polynomials.of(noises, nuisance, projection);
    if (polynomials.freeRows() < FEWEST_FREE_ROWS) {
      return TestResult.undecided(set.rows());
    }
    for (int i = 0; i < both.length; i++) {
      if (both[i] instanceof End.Discrete discrete) {
        Chances chances = discrete.chances();
        TestResult scored = SplitScores.of(chances, polynomials.values()[0], set).result();
        return withJumps(scored, chances, sides.get(1 - i).column(), set);
      }
    }
    return new NoiseStatistic(polynomials, set).result();
  }

  /** Adds the evidence of the classes that the conditions all but give away. */
  private TestResult withJumps(TestResult scored, Chances chances, int other, ConditionSet set) {
    List<float[]> indicators = chances.givenAway();
    if (indicators.isEmpty() || scored.status() == TestResult.Status.UNDECIDED) {
      return scored;
    }
    Jump jump = new Jump(table.column(other).target(), set, Algebra.of(context));
    SharedLevel level = new SharedLevel().add(scored.pValue(), 1 - JUMP_SHARE);
    for (float[] indicator : indicators) {
      level.add(jump.pValue(indicator), JUMP_SHARE / indicators.size());
    }
    return TestResult.of(scored.statistic(), level.pValue(), set.rows());
  }

  private boolean isDiscrete(Side side) {
    return table.column(side.column()).isDiscrete();
  }

  /** The model of one end, which is kept for later queries. */
  public End model(Side side, Nuisance nuisance) {
    CodedColumn column = table.column(side.column());
    if (!column.isDiscrete()) {
      return ends.get(side, key -> numericModel.apply(side, nuisance));
    }
    long bytes = (long) Chances.bytesPerRow(column) * table.rows();
    return ends.get(
        side,
        bytes,
        key -> new End.Discrete(Chances.fit(column, nuisance.set(), Algebra.of(context))));
  }
}
