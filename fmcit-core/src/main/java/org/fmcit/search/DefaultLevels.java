package org.fmcit.search;

import java.math.BigDecimal;
import java.math.MathContext;
import org.fmcit.CiTest;
import org.fmcit.DataSet;
import org.fmcit.Settings;
import org.fmcit.search.Options.Search;
import org.fmcit.search.Options.Start;

/**
 * The one place that says what {@code auto} means, from the size of the data and the main test.
 *
 * @param smallestPValue the main test cannot reject below this level
 * @param costly whether the main test is too costly to ask about every pair
 */
record DefaultLevels(int rows, int columns, double smallestPValue, boolean costly) {
  private static final double PC_ALPHA = 0.01;

  /**
   * An edge must pass every set that it is tested with, so the levels with conditions can be loose.
   */
  private static final double JUDGE_ALPHA = 0.05;

  private static final double SCREEN_ALPHA = 0.15;

  /** Without conditions all pairs are tested. This many of a node's may pass by chance. */
  private static final double CHANCE_NEIGHBOURS = 0.3;

  private static final double LOOSEST_MARGINAL_ALPHA = 0.01;

  /**
   * Past this many rows the levels fall: power is plentiful, and small errors of fit start to show.
   */
  private static final double LONG = 1000;

  private static final double SMALLEST_LONG_FACTOR = 0.01;
  private static final ColliderRule COLLIDER_RULE = ColliderRule.CONSERVATIVE;
  private static final int SCREENED_COLLIDER_BUDGET = 0;
  private static final int NO_LIMIT = -1;

  /** Past this many columns PC's level falls, so that a node's chance edges do not grow. */
  private static final double WIDE = 200;

  static DefaultLevels of(DataSet data, CiTest test) {
    return new DefaultLevels(
        data.rowCount(),
        data.columnCount(),
        Math.max(test.smallestPValue(0), test.smallestPValue(1)),
        test.cost() == CiTest.Cost.COSTLY);
  }

  /** The settings with a value for each {@code auto}. */
  Settings resolve(Settings given) {
    Settings settings = fill(given, "fci-start", costly ? Start.GPC : Start.PC);
    Search search = settings.choice("search", Search.class);
    boolean screened =
        search == Search.GPC
            || (search == Search.FCI && settings.choice("fci-start", Start.class) == Start.GPC);
    boolean depthGiven = !isAuto(given, "depth");
    double alpha = screened ? forRows(JUDGE_ALPHA) : PC_ALPHA * Math.min(1, WIDE / columns);
    settings = fill(settings, "alpha", Math.max(rounded(alpha), smallestPValue));
    // A screen level that the user chose holds for every size of set.
    double marginal = forRows(Math.min(LOOSEST_MARGINAL_ALPHA, CHANCE_NEIGHBOURS / columns));
    settings =
        fill(
            settings,
            "screen-marginal-alpha",
            isAuto(given, "screen-alpha") ? rounded(marginal) : given.text("screen-alpha"));
    settings = fill(settings, "screen-alpha", rounded(forRows(SCREEN_ALPHA)));
    settings = fill(settings, "depth", screened ? gpcDepth() : NO_LIMIT);
    settings = fill(settings, "screen-depth", settings.text("depth"));
    settings = fill(settings, "collider-rule", COLLIDER_RULE);
    settings = fill(settings, "collider-budget", screened ? SCREENED_COLLIDER_BUDGET : 256);
    int depth = settings.integer("depth", NO_LIMIT, Integer.MAX_VALUE);
    int dSepDepth = screened ? 3 : 4;
    settings = fill(settings, "d-sep-depth", depthGiven && depth >= 0 ? depth : dSepDepth);
    return fill(settings, "d-sep-budget", screened ? 2 : 1000);
  }

  /** With more rows, fewer false edges vanish for lack of power, so larger sets are needed. */
  private int gpcDepth() {
    return rows < 3000 ? 2 : rows < 30_000 ? 3 : 4;
  }

  private double forRows(double level) {
    return level * Math.max(SMALLEST_LONG_FACTOR, Math.min(1, LONG / rows));
  }

  private static double rounded(double level) {
    return BigDecimal.valueOf(level).round(new MathContext(2)).doubleValue();
  }

  static boolean isAuto(Settings settings, String name) {
    return settings.text(name).equals(Options.AUTO);
  }

  private static Settings fill(Settings settings, String name, Object value) {
    return isAuto(settings, name) ? settings.and(name, value) : settings;
  }
}
