package org.fmcit.sim;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.sin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.fmcit.Column;
import org.fmcit.DataSet;
import org.fmcit.Query;
import org.fmcit.Seed;
import org.fmcit.Settings;

/** The families for a single test of X against Y given Z. */
final class QueryFamilies {
  static final Settings COMMON =
      Settings.none().and("rows", 1000).and("dependent", false).and("effect", 1);
  private static final List<DoubleUnaryOperator> LINKS =
      List.of(v -> v, v -> v * v, StrictMath::cos, v -> v * v * v, StrictMath::tanh);
  private static final List<String> LEVELS = List.of("amber", "blue", "green", "red", "white");
  // Not monotone in the level's code, so that reading the codes as numbers fails.
  private static final double[] SHIFTS = {0, 2, -1, 1, -2};
  private static final double NORMAL_70TH_PERCENTILE = 0.5244005127080407;

  static final List<Family> ALL =
      List.of(
          postNonlinear(
              "post-nonlinear", "Table 1 of the FMCIT paper; Z confounds little", 10, d -> d),
          postNonlinear("strong", "post-nonlinear, with Z confounding strongly", 3, Math::sqrt),
          twoConditions("product", "X and Y share Z1 times Z2", QueryFamilies::product),
          twoConditions("scale", "Z1 sets the spread of X and Y", QueryFamilies::scale),
          twoConditions("wave", "X and Y share a fast sine of Z1", QueryFamilies::wave),
          twoConditions("flip", "the dependence changes sign with Z1", QueryFamilies::flip),
          twoConditions("counts", "X is a count and Y is 0 or 1", QueryFamilies::counts),
          twoConditions("binary", "X is yes or no", QueryFamilies::binary),
          twoConditions("categories", "Z1 has five unordered levels", QueryFamilies::categories),
          twoConditions("zeros", "70% of X is zero", QueryFamilies::zeros),
          twoConditions("missing", "10% of all cells are missing", QueryFamilies::missing));

  private QueryFamilies() {}

  /** Standard normal conditions and noises, and the effect, which is zero under the null. */
  private record Parts(
      Draws draws, double[] z1, double[] z2, double[] a, double[] b, double effect) {
    /** Y's noise, which takes in some of X's under the alternative. */
    double linked(int row) {
      return b[row] + 0.2 * effect * a[row];
    }

    Column numeric(String name, IntToDoubleFunction cell) {
      return Column.numeric(name, draws.column(cell));
    }

    Column categorical(String name, IntUnaryOperator code, List<String> levels) {
      return Column.categorical(name, IntStream.range(0, a.length).map(code).toArray(), levels);
    }

    List<Column> table(Column x, IntToDoubleFunction y) {
      return List.of(x, numeric("Y", y), Column.numeric("Z1", z1), Column.numeric("Z2", z2));
    }

    List<Column> table(IntToDoubleFunction x, IntToDoubleFunction y) {
      return table(numeric("X", x), y);
    }
  }

  private static List<Column> product(Parts p) {
    return p.table(
        i -> p.z1[i] * p.z2[i] + 0.5 * p.a[i], i -> p.z1[i] * p.z2[i] + 0.5 * p.linked(i));
  }

  private static List<Column> scale(Parts p) {
    return p.table(i -> exp(0.7 * p.z1[i]) * p.a[i], i -> exp(0.7 * p.z1[i]) * p.linked(i));
  }

  private static List<Column> wave(Parts p) {
    return p.table(i -> sin(3 * p.z1[i]) + 0.4 * p.a[i], i -> sin(3 * p.z1[i]) + 0.4 * p.linked(i));
  }

  private static List<Column> flip(Parts p) {
    return p.table(
        i -> p.z2[i] + p.a[i],
        i -> p.z2[i] + p.b[i] + 0.3 * p.effect * p.a[i] * Math.signum(p.z1[i]));
  }

  private static List<Column> counts(Parts p) {
    Column x = p.numeric("X", i -> p.draws.poisson(exp(0.7 * p.z1[i])));
    return p.table(x, i -> p.z1[i] + p.b[i] + 0.2 * p.effect * x.get(i) > 0 ? 1 : 0);
  }

  private static List<Column> binary(Parts p) {
    Column x = p.categorical("X", i -> p.z1[i] + p.a[i] > 0 ? 1 : 0, List.of("no", "yes"));
    return p.table(x, i -> p.z1[i] + p.linked(i));
  }

  private static List<Column> categories(Parts p) {
    Column z1 = p.categorical("Z1", i -> p.draws.random().nextInt(LEVELS.size()), LEVELS);
    return List.of(
        p.numeric("X", i -> SHIFTS[(int) z1.get(i)] + p.a[i]),
        p.numeric("Y", i -> SHIFTS[(int) z1.get(i)] + p.linked(i)),
        z1,
        Column.numeric("Z2", p.z2));
  }

  private static List<Column> zeros(Parts p) {
    return p.table(
        i -> Math.max(0, (p.z1[i] + p.a[i]) / Math.sqrt(2) - NORMAL_70TH_PERCENTILE),
        i -> p.z1[i] + p.linked(i));
  }

  private static List<Column> missing(Parts p) {
    List<Column> complete =
        p.table(
            i -> p.z1[i] + Math.abs(p.z2[i]) + p.a[i],
            i -> p.z1[i] + Math.abs(p.z2[i]) + p.linked(i));
    List<Column> holed = new ArrayList<>();
    for (Column column : complete) {
      holed.add(
          p.numeric(
              column.name(),
              i -> p.draws.random().nextDouble() < 0.1 ? Double.NaN : column.get(i)));
    }
    return holed;
  }

  private static Family twoConditions(
      String name, String description, Function<Parts, List<Column>> formula) {
    return new Family(
        name,
        description,
        COMMON,
        settings -> {
          int rows = settings.integer("rows", 1, Family.MAX_SIZE);
          double effect = effect(settings);
          return seed -> {
            Draws.checkFits(rows, 6);
            Draws d = new Draws(seed, rows);
            Parts parts = new Parts(d, d.normal(), d.normal(), d.normal(), d.normal(), effect);
            return sample(formula.apply(parts), effect);
          };
        });
  }

  private static Family postNonlinear(
      String name, String description, int conditions, DoubleUnaryOperator divisor) {
    return new Family(
        name,
        description,
        COMMON.and("conditions", conditions).and("noise", 0.5),
        settings -> postNonlinear(settings, divisor));
  }

  private static Function<Seed, Sample> postNonlinear(
      Settings settings, DoubleUnaryOperator divisor) {
    int rows = settings.integer("rows", 1, Family.MAX_SIZE);
    int conditions = settings.integer("conditions", 1, Family.MAX_SIZE);
    double noise = settings.number("noise", 0, 1000);
    double effect = effect(settings);
    double weight = 1 / divisor.applyAsDouble(conditions);
    return seed -> {
      Draws.checkFits(rows, conditions + 2L);
      Draws draws = new Draws(seed, rows);
      List<Column> columns = new ArrayList<>();
      double[] sum = new double[rows];
      for (int k = 1; k <= conditions; k++) {
        double[] z = draws.normal();
        Arrays.setAll(sum, i -> sum[i] + z[i]);
        columns.add(Column.numeric("Z" + k, z));
      }
      double[] shared = draws.normal();
      for (String name : List.of("Y", "X")) {
        DoubleUnaryOperator link = draws.oneOf(LINKS);
        double[] own = draws.normal();
        IntToDoubleFunction cell =
            i -> link.applyAsDouble(weight * sum[i] + noise * own[i]) + 0.5 * effect * shared[i];
        columns.add(0, Column.numeric(name, draws.column(cell)));
      }
      return sample(columns, effect);
    };
  }

  static double effect(Settings settings) {
    double effect = settings.number("effect", 0, 1000);
    return settings.flag("dependent") ? effect : 0;
  }

  static Sample sample(List<Column> columns, double effect) {
    Query query = Query.of(0, 1, IntStream.range(2, columns.size()).toArray());
    return new Sample.OfQuery(DataSet.of(columns), query, effect > 0);
  }
}
