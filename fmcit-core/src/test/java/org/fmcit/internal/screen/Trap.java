package org.fmcit.internal.screen;

import static org.fmcit.internal.screen.Draft.rounded;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fmcit.DataSet;

/** Tables with one trap each, and what its warning must say on the command line. */
@SuppressWarnings("ImmutableEnumChecker")
enum Trap {
  LOGARITHM(d -> twin(d, Math::log), "'b'", "'a'", "--drop b"),
  RECIPROCAL(d -> twin(d, a -> 1 / a), "'b'", "'a'"),
  ROUNDED_LOGARITHM(d -> twin(d, a -> rounded(Math.log(a), 0.01)), "'b'", "'a'"),
  WHOLE_LOGARITHM(d -> twin(d, a -> Math.rint(2 * Math.log(a))), "'b' only rounds", "'a'"),
  LOGARITHM_WITH_GAPS(d -> twin(d, a -> d.chance(0.3) ? Double.NaN : Math.log(a)), "'b'", "'a'"),
  BOTH_ROUNDED(Trap::bothRounded, "'b'", "'a'"),
  RELABELLED(d -> codes(d, false), "'b' is an exact copy of 'a' under other labels"),
  CODES(d -> codes(d, true), "'b' is an exact copy of 'a' under other labels"),
  ONE_HOT(Trap::oneHot, "'is0', 'is1', 'is2', 'is3'", "one-hot"),
  RANDOM_WALKS(d -> series(d, 1).data(), "Neighbouring rows", "'a', 'b'", "differences"),
  AUTOREGRESSIONS(d -> series(d, 0.6).data(), "Neighbouring rows", "'a', 'b'"),
  SERIES_WITH_A_CLOCK(d -> series(d, 0.9).add("t", row -> row).data(), "Neighbouring rows"),
  STICKY_STATES(Trap::markovChains, "Neighbouring rows"),
  TRENDS(d -> d.addMany(3, row -> 4.0 * row / d.rows + d.noise()).data(), "Neighbouring rows"),
  SORTED_PANEL(d -> panel(d, 5).data(), "Neighbouring rows"),
  SORTED_PANEL_WITH_NUMBERS(
      d -> panel(d, 3).add("k", row -> Math.floor(row / 3.0)).data(), "same 'k'"),
  SHUFFLED_PANEL(
      d -> panel(d, 4).add("patient_id", row -> 7 * Math.floor(row / 4.0)).shuffled(),
      "same 'patient_id'",
      "--type patient_id=categorical"),
  FIRMS_BY_YEAR(Trap::firms, "same 'ticker'"),
  DOUBLED(d -> repeated(d.addMany(3, row -> d.noise()), 2 * d.rows), "repeat", "--drop-repeated"),
  PARTLY_REPEATED(d -> repeated(d.addMany(8, row -> d.poisson(9)), d.rows * 11 / 10), "repeat"),
  DOUBLED_CATEGORIES(d -> repeated(d.addMany(4, row -> d.random.nextInt(3)), 2 * d.rows), "repeat"),
  MINUS_999(d -> coded(d, -999, row -> 15 + 5 * d.noise()), "'a'", "--missing=-999"),
  PLUS_9999(d -> coded(d, 9999, row -> 100 * Math.exp(d.noise())), "--missing=9999"),
  AGE_99(d -> coded(d, 99, row -> 18 + d.random.nextInt(70)), "--missing=99"),
  SCALE_9(d -> coded(d, 9, row -> 1 + d.random.nextInt(5)), "--missing=9"),
  MINUS_1_IN_AMOUNTS(d -> coded(d, -1, row -> 5 * d.random.nextExponential()), "--missing=-1"),
  MINUS_1_IN_AGES(d -> coded(d, -1, row -> 18 + d.random.nextInt(70)), "--missing=-1"),
  MINUS_1_IN_COUNTS(d -> coded(d, -1, row -> d.poisson(4)), "--missing=-1"),
  WITHIN_THE_RANGE(d -> coded(d, -999, row -> 2000 * d.noise()), "--missing=-999"),
  UNUSUAL_CODE(d -> coded(d, -200, row -> 5 + d.noise()), "--missing=-200"),
  NEARLY_EMPTY(
      d -> d.addMany(2, row -> d.noise()).add("lab", row -> row < 4 ? row : Double.NaN).data(),
      "'lab'",
      "--drop lab");

  final Function<Draft, DataSet> draw;
  final String[] phrases;

  Trap(Function<Draft, DataSet> draw, String... phrases) {
    this.draw = draw;
    this.phrases = phrases;
  }

  private static DataSet twin(Draft d, DoubleUnaryOperator recode) {
    d.add("a", row -> Math.exp(d.noise())).addMany(3, row -> d.noise());
    return d.add("b", row -> recode.applyAsDouble(d.at("a", row))).data();
  }

  private static DataSet bothRounded(Draft d) {
    double[] exact = d.draws(d.rows, d::noise);
    d.add("a", row -> rounded(exact[row], 0.1)).addMany(3, row -> d.noise());
    return d.add("b", row -> rounded(Math.exp(exact[row]), 0.1)).data();
  }

  private static DataSet codes(Draft d, boolean numeric) {
    d.addLabels("a", 5, row -> d.random.nextInt(5)).addMany(3, row -> d.noise());
    IntToDoubleFunction code = row -> (3 * d.at("a", row) + 1) % 5;
    return numeric
        ? d.add("b", row -> d.chance(0.1) ? Double.NaN : code.applyAsDouble(row)).data()
        : d.addLabels("b", 5, code).data();
  }

  private static DataSet oneHot(Draft d) {
    double[] plan = d.draws(d.rows, () -> d.random.nextInt(4));
    IntStream.range(0, 4).forEach(k -> d.addLabels("is" + k, 2, row -> plan[row] == k ? 1 : 0));
    return d.add("spend", row -> plan[row] + d.noise()).data();
  }

  private static Draft series(Draft d, double coefficient) {
    return d.addAutoregression("a", coefficient)
        .addAutoregression("b", coefficient)
        .addMany(2, row -> d.noise());
  }

  private static DataSet markovChains(Draft d) {
    int[] state = {0};
    for (String name : List.of("a", "b", "c")) {
      d.addLabels(name, 3, row -> state[0] = d.chance(0.8) ? state[0] : d.random.nextInt(3));
    }
    return d.data();
  }

  /** Two thirds of each column's variance belong to the unit. */
  private static Draft panel(Draft d, int visits) {
    for (String name : List.of("a", "b", "c")) {
      double[] levels = d.draws(d.rows / visits + 1, () -> Math.sqrt(2) * d.noise());
      d.add(name, row -> levels[row / visits] + d.noise());
    }
    return d;
  }

  private static DataSet firms(Draft d) {
    panel(d, 20).addLabels("ticker", d.rows / 20 + 1, row -> Math.floor(row / 20.0));
    return d.add("year", row -> 2000 + row % 20).sortedBy("year");
  }

  private static DataSet repeated(Draft d, int rows) {
    return d.data()
        .selectRows(IntStream.range(0, rows).map(row -> row % d.rows).sorted().toArray());
  }

  private static DataSet coded(Draft d, double code, IntToDoubleFunction real) {
    d.add("a", row -> d.chance(0.08) ? code : real.applyAsDouble(row));
    return d.addMany(2, row -> d.noise()).data();
  }
}
