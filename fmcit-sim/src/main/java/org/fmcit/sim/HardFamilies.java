package org.fmcit.sim;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.tanh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.DirichletSampler;
import org.fmcit.Column;
import org.fmcit.Settings;

/**
 * Families for a single test, with the columns of real tables that trouble most tests: many levels,
 * rare events, and conditions that nearly determine both ends.
 */
final class HardFamilies {
  private static final int MOST_LEVELS = 100_000;
  private static final int CONDITION_LEVELS = 3;
  private static final int TABLE_LEVELS = 4;
  private static final int MOST_TABLE_CONDITIONS = 10;

  static final List<Family> ALL =
      List.of(
          family(
              "tables",
              "four-level X and Y, whose dependence differs from cell to cell",
              QueryFamilies.COMMON.and("rows", 2000).and("conditions", 2),
              settings -> {
                int conditions = settings.integer("conditions", 1, MOST_TABLE_CONDITIONS);
                return parts -> tables(parts, conditions);
              }),
          withLevels("regions", "X has many unordered levels", 20, HardFamilies::regions),
          withLevels("sites", "Z has many unordered levels", 100, HardFamilies::sites),
          withLevels(
              "clinics",
              "Z1 has many levels of unequal size, which set a slope on Z2",
              100,
              HardFamilies::clinics),
          plain("rare", "X and Y are rare events", HardFamilies::rare),
          plain("rare-counts", "X and Y are counts, nearly always zero", HardFamilies::rareCounts),
          plain("given-away", "Z nearly determines the category X", HardFamilies::givenAway),
          plain("tight", "three conditions nearly determine X and Y", HardFamilies::tight),
          plain("curved", "tight, with bounded conditions and curved links", HardFamilies::curved),
          plain("skewed", "skewed, bounded and heavy-tailed conditions", HardFamilies::skewed));

  private HardFamilies() {}

  /** Standard normal noises, and the effect, which is zero under the null. */
  private record Parts(Draws draws, double[] a, double[] b, double effect) {
    /** Y's noise, which takes in some of X's under the alternative. */
    double linked(int row, double weight) {
      return b[row] + weight * effect * a[row];
    }

    Column numeric(String name, IntToDoubleFunction cell) {
      return Column.numeric(name, draws.column(cell));
    }

    int[] codes(IntUnaryOperator code) {
      return IntStream.range(0, a.length).map(code).toArray();
    }

    double[] uniform() {
      return draws.column(i -> draws.random().nextDouble(-2, 2));
    }

    int event(double logOdds) {
      return draws.random().nextDouble() * (1 + exp(-logOdds)) < 1 ? 1 : 0;
    }

    /** One of the levels, by chances that add up to 1. */
    int level(double[] chances) {
      double left = draws.random().nextDouble();
      int level = 0;
      while (level < chances.length - 1 && left >= chances[level]) {
        left -= chances[level++];
      }
      return level;
    }

    /** So many rows of chances from a symmetric Dirichlet law. */
    double[][] chances(int count, double concentration) {
      return DirichletSampler.symmetric(draws.random(), TABLE_LEVELS, concentration)
          .samples(count)
          .toArray(double[][]::new);
    }

    List<Column> table(IntToDoubleFunction x, IntToDoubleFunction y, double[]... conditions) {
      List<Column> columns = new ArrayList<>(List.of(numeric("X", x), numeric("Y", y)));
      for (double[] condition : conditions) {
        columns.add(Column.numeric("Z" + (columns.size() - 1), condition));
      }
      return columns;
    }
  }

  private interface Levelled {
    List<Column> draw(Parts parts, int levels);
  }

  private static List<Column> tables(Parts p, int conditions) {
    int count = (int) Math.round(Math.pow(CONDITION_LEVELS, conditions));
    int[] cells = p.codes(i -> p.draws.random().nextInt(count));
    double[][] xChances = p.chances(count, 0.7);
    double[][] yChances = p.chances(count, 0.7);
    double[][] yChancesByX = p.chances(count * TABLE_LEVELS, 0.5);
    int[] x = p.codes(i -> p.level(xChances[cells[i]]));
    int[] y =
        p.codes(
            i ->
                p.draws.random().nextDouble() < 0.2 * p.effect
                    ? p.level(yChancesByX[cells[i] * TABLE_LEVELS + x[i]])
                    : p.level(yChances[cells[i]]));
    List<Column> columns =
        new ArrayList<>(List.of(levels("X", x, TABLE_LEVELS), levels("Y", y, TABLE_LEVELS)));
    for (int k = 0; k < conditions; k++) {
      int stride = (int) Math.round(Math.pow(CONDITION_LEVELS, k));
      int[] codes = p.codes(i -> cells[i] / stride % CONDITION_LEVELS);
      columns.add(levels("Z" + (k + 1), codes, CONDITION_LEVELS));
    }
    return columns;
  }

  private static List<Column> regions(Parts p, int levels) {
    int[] x = p.codes(i -> p.draws.random().nextInt(levels));
    return List.of(
        levels("X", x, levels),
        p.numeric("Y", i -> p.a[i] + p.b[i] + (x[i] % 2 == 0 ? 0.25 : -0.25) * p.effect),
        Column.numeric("Z1", p.a));
  }

  private static List<Column> sites(Parts p, int levels) {
    int[] site = p.codes(i -> p.draws.random().nextInt(levels));
    double[] means = new Draws(p.draws.fork(), levels).normal();
    return List.of(
        p.numeric("X", i -> means[site[i]] + p.a[i]),
        p.numeric("Y", i -> means[site[i]] + p.linked(i, 0.2)),
        levels("Z1", site, levels));
  }

  private static List<Column> clinics(Parts p, int levels) {
    // Level k, counted from 1, has a chance of about 1 / k.
    int[] clinic = p.codes(i -> (int) exp(p.draws.random().nextDouble() * log(levels + 1.0)) - 1);
    Draws byLevel = new Draws(p.draws.fork(), levels);
    double[] means = byLevel.normal();
    double[] slopes = byLevel.normal();
    double[] z = p.draws.normal();
    double[] shared = p.draws.column(i -> means[clinic[i]] + slopes[clinic[i]] * z[i]);
    return List.of(
        p.numeric("X", i -> shared[i] + p.a[i]),
        p.numeric("Y", i -> shared[i] + p.linked(i, 0.2)),
        levels("Z1", clinic, levels),
        Column.numeric("Z2", z));
  }

  private static List<Column> rare(Parts p) {
    int[] x = p.codes(i -> p.event(p.a[i] - 4));
    return p.table(i -> x[i], i -> p.event(p.a[i] - 4 + 2 * p.effect * x[i]), p.a);
  }

  private static List<Column> rareCounts(Parts p) {
    int[] x = p.codes(i -> p.draws.poisson(exp(p.a[i] - 3.5)));
    return p.table(
        i -> x[i],
        i -> p.draws.poisson(exp(p.a[i] - 3.5 + Math.min(10, 1.5 * p.effect) * Math.min(1, x[i]))),
        p.a);
  }

  private static List<Column> givenAway(Parts p) {
    double[] z = p.draws.normal();
    int[] x = p.codes(i -> (int) Math.max(0, Math.min(2, z[i] + 0.1 * p.a[i] + 1.5)));
    return List.of(
        levels("X", x, 3),
        p.numeric("Y", i -> sin(z[i]) + 0.5 * p.b[i] + 0.5 * p.effect * (x[i] % 2)),
        Column.numeric("Z1", z));
  }

  private static List<Column> tight(Parts p) {
    double[][] z = three(p.draws::normal);
    double[] m = weightedSum(p, z);
    return p.table(i -> m[i] + 0.1 * p.a[i], i -> tanh(m[i] / 2) + 0.03 * p.linked(i, 0.3), z);
  }

  private static List<Column> curved(Parts p) {
    double[][] z = three(p::uniform);
    double[] m = weightedSum(p, z);
    return p.table(i -> exp(m[i] + 0.1 * p.a[i]), i -> sin(m[i]) + 0.1 * p.linked(i, 0.3), z);
  }

  private static List<Column> skewed(Parts p) {
    double[] squared = p.draws.column(i -> Math.pow(log(1 - p.draws.random().nextDouble()), 2));
    double[] bounded = p.uniform();
    double[] heavy = p.draws.studentT(2);
    return p.table(
        i -> squared[i] + bounded[i] + heavy[i] + 0.5 * p.a[i],
        i -> squared[i] - bounded[i] + heavy[i] + 0.5 * p.linked(i, 0.2),
        squared,
        bounded,
        heavy);
  }

  private static double[][] three(Supplier<double[]> column) {
    return new double[][] {column.get(), column.get(), column.get()};
  }

  private static double[] weightedSum(Parts p, double[][] columns) {
    double[] sum = new double[p.a.length];
    for (double[] column : columns) {
      double weight = p.draws.random().nextDouble(0.5, 1.5);
      Arrays.setAll(sum, i -> sum[i] + weight * column[i]);
    }
    return sum;
  }

  private static Column levels(String name, int[] codes, int count) {
    return Column.categorical(
        name, codes, IntStream.rangeClosed(1, count).mapToObj(level -> "L" + level).toList());
  }

  private static Family plain(
      String name, String description, Function<Parts, List<Column>> formula) {
    return family(name, description, QueryFamilies.COMMON, settings -> formula);
  }

  private static Family withLevels(String name, String description, int levels, Levelled formula) {
    return family(
        name,
        description,
        QueryFamilies.COMMON.and("levels", levels),
        settings -> {
          int count = settings.integer("levels", 2, MOST_LEVELS);
          return parts -> formula.draw(parts, count);
        });
  }

  private static Family family(
      String name,
      String description,
      Settings defaults,
      Function<Settings, Function<Parts, List<Column>>> formulas) {
    return new Family(
        name,
        description,
        defaults,
        settings -> {
          int rows = settings.integer("rows", 1, Family.MAX_SIZE);
          double effect = QueryFamilies.effect(settings);
          Function<Parts, List<Column>> formula = formulas.apply(settings);
          return seed -> {
            Draws.checkFits(rows, 8);
            Draws draws = new Draws(seed, rows);
            Parts parts = new Parts(draws, draws.normal(), draws.normal(), effect);
            return QueryFamilies.sample(formula.apply(parts), effect);
          };
        });
  }
}
