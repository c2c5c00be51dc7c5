package org.fmcit.search;

import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.commons.rng.sampling.CombinationSampler;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.Seed;
import org.fmcit.Settings;
import org.fmcit.TestRegistry;
import org.fmcit.graph.Graph;
import org.fmcit.internal.Lazy;
import org.fmcit.job.JobRunner;

/**
 * A constraint-based search for a causal graph, as an immutable value: PC-stable (Colombo and
 * Maathuis 2014), GPC (Zhao, Yang, Li and Fukumizu) or FCI (Spirtes, Meek and Richardson 1995).
 *
 * <pre>{@code
 * Graph graph = Discovery.withDefaults().with("alpha", 0.05).run(data).graph();
 * }</pre>
 *
 * <p>A result depends on the contents of the columns, the settings and the seed, but not on the
 * columns' names or order, nor on the threads. docs/search.md lists the settings.
 */
public final class Discovery {
  private final Settings settings;
  private final Supplier<CiTest> test;
  private final Supplier<CiTest> screen;
  private final Knowledge knowledge;

  private Discovery(
      Settings settings, Supplier<CiTest> test, Supplier<CiTest> screen, Knowledge knowledge) {
    // Any size of data will do to refuse bad settings at once.
    Options.parse(new DefaultLevels(1000, 10, 0, false).resolve(settings));
    this.settings = settings;
    this.test = test;
    this.screen = screen;
    this.knowledge = knowledge;
  }

  /** GPC with the {@code basis} screen, ranked guidance and the {@code fmcit-latent} test. */
  public static Discovery withDefaults() {
    return new Discovery(
        Options.DEFAULTS,
        new Lazy<>(() -> TestRegistry.load().get("fmcit-latent")),
        new Lazy<>(() -> TestRegistry.load().get("basis")),
        Knowledge.none());
  }

  /** GPC-FMCIT as published. Its screen, Fisher-Z, needs fmcit-baselines on the class path. */
  public static Discovery paperPreset() {
    Settings search =
        Options.DEFAULTS
            .and("alpha", 0.07)
            .and("screen-alpha", 0.15)
            .and("depth", 2)
            .and("screen-depth", 2)
            .and("guidance", Options.Guidance.STAB)
            .and("pool-size", 10)
            .and("budget", 2)
            .and("collider-rule", ColliderRule.SEPSET);
    Settings flow =
        Settings.none()
            .and("train-share", 0.6)
            .and("steps", 15)
            .and("repeats", 20)
            .and("statistic", "correlation")
            .and("marginal-repeats", 15)
            .and("marginal-statistic", "rdc");
    return new Discovery(
        search,
        new Lazy<>(() -> TestRegistry.load().get("fmcit").with(flow)),
        new Lazy<>(Discovery::fisherZ),
        Knowledge.none());
  }

  private static CiTest fisherZ() {
    TestRegistry registry = TestRegistry.load();
    if (!registry.names().contains("fisherz")) {
      throw new InputException(
          "The paper's preset screens with Fisher-Z. Add fmcit-baselines to the class path, or"
              + " choose another screen.");
    }
    return registry.get("fisherz");
  }

  /** A copy with another main test: the only test of PC, and the judge of GPC. */
  public Discovery withTest(CiTest newTest) {
    return new Discovery(settings, () -> newTest, screen, knowledge);
  }

  /** A copy with another screening test for GPC. It should be cheap. */
  public Discovery withScreen(CiTest newScreen) {
    return new Discovery(settings, test, () -> newScreen, knowledge);
  }

  public Discovery withKnowledge(Knowledge newKnowledge) {
    return new Discovery(settings, test, screen, newKnowledge);
  }

  /** A copy with some settings changed. Unknown names and impossible values are refused. */
  public Discovery with(Settings changes) {
    return new Discovery(settings.overriddenBy(changes, "search"), test, screen, knowledge);
  }

  /** A copy with one setting changed. */
  public Discovery with(String setting, Object value) {
    return with(Settings.none().and(setting, value));
  }

  /** Every setting with its current value, which may be {@code auto}. */
  public Settings settings() {
    return settings;
  }

  public CiTest test() {
    return test.get();
  }

  public CiTest screen() {
    return screen.get();
  }

  public Knowledge knowledge() {
    return knowledge;
  }

  /** Searches with the default seed, on all cores. */
  public DiscoveryResult run(DataSet data) {
    return run(data, Context.withDefaults());
  }

  /** Searches the data and then, if {@code bootstrap} is set, that many subsamples. */
  public DiscoveryResult run(DataSet data, Context context) {
    return run(data, context, ReplicateStore.none(), JobRunner.local());
  }

  /**
   * As {@link #run(DataSet, Context)}, with the bootstrap replicates that the store lacks given to
   * a runner. One in another JVM finds the tests by name, so a {@code TestProvider} must list them.
   */
  public DiscoveryResult run(
      DataSet data, Context context, ReplicateStore store, JobRunner runner) {
    Settings resolved = resolve(data);
    Options options = Options.parse(resolved);
    if (options.bootstrap() > 0) {
      requireSubsampleRows(data, options);
    }
    DiscoveryResult result = new SearchRun(this, resolved, data, context).run();
    return options.bootstrap() == 0
        ? result
        : result.withStability(
            new Bootstrap(this, data).run(options.bootstrap(), context, store, runner));
  }

  /**
   * The graph of one bootstrap replicate: a search of a subsample drawn without replacement, at the
   * levels of the whole data. It depends only on the data, the settings other than {@code
   * bootstrap}, the seed and the index, which counts from 0. {@link Stability#of} merges
   * replicates.
   */
  public Graph replicate(DataSet data, Context context, int index) {
    Settings resolved = resolve(data);
    int size = requireSubsampleRows(data, Options.parse(resolved));
    Seed seed = context.seed().derive("bootstrap").derive(index);
    int[] rows =
        new CombinationSampler(seed.derive("rows").random(), data.rowCount(), size).sample();
    Arrays.sort(rows);
    Context own = context.withSeed(seed).withoutProgress();
    return new SearchRun(this, resolved, data.selectRows(rows), own).run().graph();
  }

  private Settings resolve(DataSet data) {
    return DefaultLevels.of(data, test()).resolve(settings);
  }

  private int requireSubsampleRows(DataSet data, Options options) {
    int size =
        (int) Math.min(data.rowCount() - 1, Math.round(options.bootstrapShare() * data.rowCount()));
    int needed =
        Math.max(test().minimumRows(0), options.isScreened() ? screen().minimumRows(0) : 1);
    if (size < needed) {
      throw new InputException(
          "Too few rows for the bootstrap: a subsample has "
              + size
              + " of the "
              + data.rowCount()
              + ", and the tests need "
              + needed
              + ". Raise bootstrap-share or leave the bootstrap out.");
    }
    return size;
  }
}
