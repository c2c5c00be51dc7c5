package org.fmcit.search.internal.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiPredicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fmcit.Context;
import org.fmcit.InputException;
import org.fmcit.ProgressListener;
import org.junit.jupiter.api.Test;

/** What the engine promises on any table: the knowledge, the same result, and finite scores. */
class OrderSearchTest {
  private static final int COLUMNS = 10;

  /** A chain of every kind of column, with gaps. The shift relabels the categories' levels. */
  private static Tables mixed(int rows, long seed, int shift) {
    Tables t = new Tables(rows, seed);
    double[] state = new double[rows];
    for (int column = 0; column < COLUMNS; column++) {
      Arrays.setAll(state, i -> 0.8 * state[i] + t.normal());
      String name = "c" + column;
      switch (column % 5) {
        case 0 -> t.number(name, i -> t.uniform() < 0.1 ? Double.NaN : state[i]);
        case 1 -> t.category(name, 3, i -> ((state[i] > 1 ? 2 : state[i] > 0 ? 1 : 0) + shift) % 3);
        case 2 -> t.number(name, i -> Math.max(0, state[i]));
        case 3 -> t.number(name, i -> Math.rint(2 * state[i]));
        default -> t.number(name, i -> Math.exp(3 * state[i]));
      }
    }
    return t;
  }

  private static ArrowRules rules(
      BiPredicate<Integer, Integer> allows, BiPredicate<Integer, Integer> requires) {
    return new ArrowRules() {
      @Override
      public boolean allows(int from, int to) {
        return allows.test(from, to);
      }

      @Override
      public boolean requires(int from, int to) {
        return requires.test(from, to);
      }
    };
  }

  /** The order and every gain, to the last bit. */
  private static List<Double> outcome(Tables t, Context context) {
    ScoredDag dag = OrderSearch.run(t.data(), ArrowRules.NONE, OrderSettings.DEFAULTS, context);
    List<Double> outcome = new ArrayList<>();
    for (int child : dag.order()) {
      outcome.add((double) child);
      Arrays.stream(dag.parents(child)).forEach(parent -> outcome.add(dag.gain(parent, child)));
    }
    return outcome;
  }

  @Test
  void threadsAndLabelsChangeNothing() {
    List<Double> expected = outcome(mixed(600, 1, 0), Tables.CONTEXT);

    assertThat(expected.size()).isGreaterThan(COLUMNS + 5);
    assertThat(outcome(mixed(600, 1, 0), Tables.CONTEXT.withThreads(3))).isEqualTo(expected);
    assertThat(outcome(mixed(600, 1, 1), Tables.CONTEXT)).isEqualTo(expected);
  }

  @Property(tries = 25, seed = "1")
  void obeysTheKnowledgeOnAnyNumberOfRows(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 200) int rows) {
    // Required arrows run against the chain, and forbidden ones along it.
    ArrowRules rules =
        rules(
            (from, to) -> from > to || (seed >> (from + to) & 1) == 0,
            (from, to) -> from > to && (seed >> (3 * from + to) & 7) == 0);
    ScoredDag dag =
        OrderSearch.run(mixed(rows, seed, 0).data(), rules, OrderSettings.DEFAULTS, Tables.CONTEXT);
    List<Integer> order = Arrays.stream(dag.order()).boxed().toList();

    for (int child = 0; child < COLUMNS; child++) {
      List<Integer> parents = Arrays.stream(dag.parents(child)).boxed().toList();
      for (int other = 0; other < COLUMNS; other++) {
        if (parents.contains(other)) {
          assertThat(rules.allows(other, child)).isTrue();
          assertThat(order.indexOf(other)).isLessThan(order.indexOf(child));
          assertThat(dag.gain(other, child)).isFinite();
        } else {
          assertThat(rules.requires(other, child)).isFalse();
        }
      }
    }
  }

  @Test
  void aForbiddenDirectionLeavesTheOther() {
    Tables t = new Tables(500, 2);
    double[] x = t.number("x", i -> t.normal());
    t.number("y", i -> Math.exp(x[i]) + t.normal());
    ArrowRules backwards = rules((from, to) -> from == 1, (from, to) -> false);

    assertThat(t.arrows()).isEqualTo(Set.of("x>y"));
    assertThat(
            t.arrows(OrderSearch.run(t.data(), backwards, OrderSettings.DEFAULTS, Tables.CONTEXT)))
        .isEqualTo(Set.of("y>x"));
  }

  @Test
  void refusesMoreRequiredParentsThanFit() {
    Tables t = new Tables(20, 3);
    for (int column = 0; column < 66; column++) {
      t.number("c" + column, i -> t.normal());
    }
    ArrowRules all = rules((from, to) -> true, (from, to) -> to == 0);

    assertThatThrownBy(() -> OrderSearch.run(t.data(), all, OrderSettings.DEFAULTS, Tables.CONTEXT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("65 causes of 'c0'");
  }

  @Test
  void aLongTableIsScoredOnABoundedSample() {
    Tables numbers = new Tables(30_000, 4);
    numbers.number("x", i -> numbers.normal());
    Tables categories = new Tables(30_000, 4);
    categories.number("x", i -> categories.below(3));

    assertThat(numbers.search().rows()).isEqualTo(5_000);
    assertThat(categories.search().rows()).isEqualTo(20_000);
  }

  @Test
  void canBeCancelled() {
    Context cancelled =
        Tables.CONTEXT.withListener(
            new ProgressListener() {
              @Override
              public boolean isCancelled() {
                return true;
              }
            });

    assertThatThrownBy(() -> outcome(mixed(100, 5, 0), cancelled))
        .isInstanceOf(CancellationException.class);
  }
}
