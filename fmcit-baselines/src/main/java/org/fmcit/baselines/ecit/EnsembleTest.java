package org.fmcit.baselines.ecit;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import org.fmcit.CiTest;
import org.fmcit.ColumnType;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.Settings;
import org.fmcit.TestRegistry;
import org.fmcit.baselines.fisherz.FisherZTest;
import org.fmcit.baselines.kcit.KcitTest;
import org.fmcit.internal.Lazy;

/**
 * The ensemble test, E-CIT, of Guan and Kuang (ICLR 2026). It runs a base test on random parts of
 * the rows and pools the p-values through a stable law. The statistic is the pooled quantile, so
 * low values speak for dependence; with one part it is the base test's own.
 */
public final class EnsembleTest implements CiTest {
  private static final String BASE_PREFIX = "base.";
  private static final int ROWS_PER_PART = 400;

  private final String name;
  private final CiTest base;
  private final Settings own;
  private final Lazy<StableLaw> law;

  /** Zero stands for a number by the rows. */
  private final int parts;

  private EnsembleTest(String name, CiTest base, Settings own) {
    this.name = name;
    this.base = base;
    this.own = own;
    parts = own.text("parts").equals("auto") ? 0 : own.integer("parts", 1, 1_000_000);
    double stability = own.number("stability", 1, 2);
    law = new Lazy<>(() -> new StableLaw(stability));
  }

  /**
   * EKCI: the ensemble over KCIT with the median width.
   *
   * <ul>
   *   <li>{@code base}: kcit; or the name of any registered test
   *   <li>{@code parts}: auto, which is one for every 400 rows; or from 1 to 1,000,000
   *   <li>{@code stability}: 1.75, the index of the law, from 1 (Cauchy's) to 2 (the normal)
   *   <li>{@code base.NAME}: each setting of the base test
   * </ul>
   */
  public static EnsembleTest withDefaults() {
    return create("ekci", KcitTest.withDefaults().with("width", "median"), "auto");
  }

  /** The ensemble over Fisher-Z in three parts. PC with this test is known as EPC. */
  public static EnsembleTest fisherZ() {
    return create("ecit-fisherz", FisherZTest.withDefaults(), 3);
  }

  /** The ensemble over any test, registered or not, with the default parts and stability. */
  public static EnsembleTest over(CiTest base) {
    return create("ecit-" + base.name(), base, "auto");
  }

  private static EnsembleTest create(String name, CiTest base, Object parts) {
    return new EnsembleTest(
        name,
        base,
        Settings.none().and("base", base.name()).and("parts", parts).and("stability", 1.75));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Settings settings() {
    return settingsWith(base);
  }

  /**
   * A copy with some settings changed. Naming another base test starts from that test's defaults.
   *
   * @throws org.fmcit.InputException for a name or value that {@link #withDefaults} does not list
   */
  @Override
  public EnsembleTest with(Settings changes) {
    String baseName = changes.asMap().getOrDefault("base", base.name());
    CiTest chosen = baseName.equals(base.name()) ? base : TestRegistry.load().get(baseName);
    settingsWith(chosen).overriddenBy(changes, name);
    Settings changedOwn = own;
    Settings forBase = Settings.none();
    for (Map.Entry<String, String> change : changes.asMap().entrySet()) {
      if (change.getKey().startsWith(BASE_PREFIX)) {
        forBase = forBase.and(change.getKey().substring(BASE_PREFIX.length()), change.getValue());
      } else {
        changedOwn = changedOwn.and(change.getKey(), change.getValue());
      }
    }
    return new EnsembleTest(name, chosen.with(forBase), changedOwn);
  }

  @Override
  public boolean acceptsCategories() {
    return base.acceptsCategories();
  }

  @Override
  public boolean isAskedBothWays() {
    return true;
  }

  @Override
  public int minimumRows(int conditions) {
    return (int)
        Math.min(Integer.MAX_VALUE, (long) Math.max(1, parts) * base.minimumRows(conditions));
  }

  /** Zero while the number of parts is left to the data. */
  @Override
  public double smallestPValue(int conditions) {
    double ofBase = base.smallestPValue(conditions);
    if (parts == 0 || ofBase == 0) {
      return 0;
    }
    double[] lowest = new double[parts];
    Arrays.fill(lowest, ofBase);
    return parts == 1 ? ofBase : law.get().cdf(law.get().pool(lowest));
  }

  @Override
  public Set<ColumnType> columnTypes() {
    return base.columnTypes();
  }

  @Override
  public int revision() {
    return base.revision();
  }

  @Override
  public FittedTest fitComplete(DataSet data, Context context) {
    int count = parts > 0 ? parts : Math.max(1, data.rowCount() / ROWS_PER_PART);
    return count == 1
        ? base.fit(data, context)
        : new PooledParts(base, count, law.get(), data, context);
  }

  private Settings settingsWith(CiTest test) {
    Settings all = own;
    for (Map.Entry<String, String> setting : test.settings().asMap().entrySet()) {
      all = all.and(BASE_PREFIX + setting.getKey(), setting.getValue());
    }
    return all;
  }
}
