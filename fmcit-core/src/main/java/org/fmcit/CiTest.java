package org.fmcit;

import java.util.Set;
import org.fmcit.internal.GuardedTest;

/**
 * A conditional-independence test: an immutable value of settings.
 *
 * <p>Callers use {@link #fit}. To add a test, implement {@link #name} and {@link #fitComplete} and
 * list it in a {@link TestProvider}; missing cells and degenerate queries are then handled for you.
 */
public interface CiTest {
  /** What one query costs. Searches choose their defaults by it, and never by a test's name. */
  enum Cost {
    /** About as much as storing the answer, so a resumed search asks again and stores nothing. */
    CHEAP,
    /** Enough that answers are stored, but a search may still ask about every pair. */
    MODERATE,
    /** Too much to ask about every pair: FCI lets a cheaper method propose the edges first. */
    COSTLY
  }

  /** The name on the command line and in configs. */
  String name();

  /** Every setting with its current value. */
  default Settings settings() {
    return Settings.none();
  }

  /**
   * A copy with some settings changed.
   *
   * @throws InputException if a name is unknown or a value is impossible
   */
  default CiTest with(Settings changes) {
    settings().overriddenBy(changes, name());
    return this;
  }

  /**
   * A copy with one setting changed.
   *
   * @throws InputException if the name is unknown or the value is impossible
   */
  default CiTest with(String setting, Object value) {
    return with(Settings.none().and(setting, value));
  }

  /** Whether columns of three or more unordered levels are valid input. */
  default boolean acceptsCategories() {
    return false;
  }

  /**
   * The types of column that the test takes: by default numbers and ordinals, and categories if it
   * {@linkplain #acceptsCategories accepts them}. Two categories also count as an ordinal.
   */
  default Set<ColumnType> columnTypes() {
    return acceptsCategories()
        ? Set.of(ColumnType.values())
        : Set.of(ColumnType.NUMERIC, ColumnType.ORDINAL);
  }

  /**
   * Whether the answers come from the cells, as they do by default. An oracle reads only the names,
   * so a search neither checks its table for traps nor doubts its answers.
   */
  default boolean readsValues() {
    return true;
  }

  /** What one query costs; {@link Cost#MODERATE} by default. */
  default Cost cost() {
    return Cost.MODERATE;
  }

  /**
   * Counts from 1. Raise it whenever the same data, settings and seed give other answers, so that
   * stored answers and trials of the earlier method are not taken for this one's.
   */
  default int revision() {
    return 1;
  }

  /** Whether PC should ask (y, x, S) as well as (x, y, S), because each is a fresh random trial. */
  default boolean isAskedBothWays() {
    return false;
  }

  /** The fewest rows with which a query with this many conditions can be answered. */
  default int minimumRows(int conditions) {
    return Math.max(10, conditions + 4);
  }

  /** The smallest p-value that the test can give with this many conditions. */
  default double smallestPValue(int conditions) {
    return 0;
  }

  /**
   * For implementers: binds the test to data without missing cells. The result is never asked about
   * a constant X or Y, a constant condition, or with fewer than {@link #minimumRows} rows. The data
   * may hold columns that no query uses, constant ones included.
   */
  FittedTest fitComplete(DataSet data, Context context);

  /**
   * Binds the test to a data set. A query uses the rows that are complete for its own columns, and
   * is undecided if those are too few, or if X or Y varies in the table but not in them. A constant
   * X or Y gives p = 1.
   *
   * @throws InputException if the data have fewer than {@code minimumRows(0)} rows; a query throws
   *     it for a column that the data lack or the test cannot take
   */
  default FittedTest fit(DataSet data, Context context) {
    return GuardedTest.fit(this, data, context);
  }

  /** Binds the test to a data set with the default seed, on all cores. */
  default FittedTest fit(DataSet data) {
    return fit(data, Context.withDefaults());
  }
}
