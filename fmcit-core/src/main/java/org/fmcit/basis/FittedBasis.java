package org.fmcit.basis;

import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.Query;
import org.fmcit.TestResult;
import org.fmcit.internal.Lazy;
import org.fmcit.internal.NestedSquares;
import org.fmcit.internal.Projection;
import org.fmcit.internal.residual.ResidualTest;
import org.fmcit.internal.residual.coding.CodedTable;

/**
 * Answers the queries of {@link BasisTest} from the inner products of the columns' functions. Those
 * that inner products would get wrong go to the rows.
 */
final class FittedBasis implements FittedTest {
  private static final int[] CORNERS = {1, 2, 4};
  private static final int FEWEST_FREE_ROWS = 10;

  /** With fewer rows expected where the rarest values of X and Y meet, no normal law holds. */
  private static final double FEWEST_SHARED_ROWS = 20;

  private final DataSet data;
  private final BasisProducts products;
  private final Lazy<FittedTest> onRows;

  FittedBasis(DataSet data, Context context) {
    this.data = data;
    this.products = new BasisProducts(data, context);
    onRows =
        new Lazy<>(
            () ->
                ResidualTest.withoutFlows(
                    new CodedTable(data, context.seed().derive("basis")), context));
  }

  @Override
  public TestResult test(Query query) {
    int[] given = query.given();
    if (needsRows(products.ties(query.x()), products.ties(query.y()), given)) {
      return onRows.get().test(query);
    }
    int[] columns = new int[given.length + 2];
    int[] starts = new int[columns.length + 1];
    // In a short table the conditions may use up half of the rows at most.
    int degree = Math.max(1, data.rowCount() / (2 * Math.max(1, given.length)));
    for (int i = 0; i < columns.length; i++) {
      columns[i] = i < given.length ? given[i] : i == given.length ? query.x() : query.y();
      int most = i < given.length ? degree : CORNERS[CORNERS.length - 1];
      starts[i + 1] = starts[i] + leading(columns[i], most);
    }
    int firstA = starts[given.length];
    int firstB = starts[given.length + 1];
    Projection projection = new Projection(gram(columns, starts), firstA, firstB);
    int free = data.rowCount() - 1 - projection.rank(0, firstA);
    boolean determined =
        projection.rank(firstA, firstB) == 0
            || projection.rank(firstB, starts[columns.length]) == 0;
    if (free < FEWEST_FREE_ROWS || determined) {
      return TestResult.undecided(data.rowCount());
    }
    double[][] squares = projection.correlations();
    for (double[] row : squares) {
      for (int b = 0; b < row.length; b++) {
        row[b] *= free * row[b];
      }
    }
    double[] sums = new double[CORNERS.length];
    int[] degrees = new int[CORNERS.length];
    for (int part = 0; part < CORNERS.length; part++) {
      int a = leading(query.x(), CORNERS[part]);
      int b = leading(query.y(), CORNERS[part]);
      sums[part] = NestedSquares.corner(squares, a, b);
      degrees[part] = projection.rank(firstA, firstA + a) * projection.rank(firstB, firstB + b);
    }
    return TestResult.of(
        sums[CORNERS.length - 1], NestedSquares.pValue(sums, degrees), data.rowCount());
  }

  /** Many levels, rare events, and tables whose dependence may cancel out between their cells. */
  private boolean needsRows(Ties x, Ties y, int[] given) {
    boolean table = x.discrete() && y.discrete();
    for (int column : given) {
      Ties condition = products.ties(column);
      if (condition.manyLevels() || (table && condition.factor())) {
        return true;
      }
    }
    double shared = data.rowCount() * x.rarestShare() * y.rarestShare();
    return x.manyLevels() || y.manyLevels() || (table && shared < FEWEST_SHARED_ROWS);
  }

  /** The number of functions up to a degree. Unordered levels have no degree: all of them count. */
  private int leading(int column, int degree) {
    return data.column(column).isUnordered()
        ? products.size(column)
        : Math.min(degree, products.size(column));
  }

  private double[][] gram(int[] columns, int[] starts) {
    double[][] gram = new double[starts[columns.length]][];
    for (int row = 0; row < gram.length; row++) {
      gram[row] = new double[row + 1];
      gram[row][row] = 1;
    }
    for (int i = 1; i < columns.length; i++) {
      for (int j = 0; j < i; j++) {
        products.copy(
            columns[i],
            starts[i + 1] - starts[i],
            columns[j],
            starts[j + 1] - starts[j],
            gram,
            starts[i],
            starts[j]);
      }
    }
    return gram;
  }
}
