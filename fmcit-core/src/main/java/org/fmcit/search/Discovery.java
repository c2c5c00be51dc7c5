package org.fmcit.search;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.Settings;
import org.fmcit.TestRegistry;
import org.fmcit.graph.Graph;
import org.fmcit.internal.Lazy;
import org.fmcit.job.JobRunner;
import org.fmcit.search.internal.plan.Plan;
import org.fmcit.search.internal.plan.Presets;
import org.fmcit.search.internal.plan.SearchRun;

/**
 * A search for a causal graph, as an immutable value: the order search, PC-stable, GPC or FCI.
 * {@link SearchKind} cites them.
 *
 * <pre>{@code
 * Graph graph = Discovery.withDefaults().withAlpha(0.05).run(data).graph();
 * }</pre>
 *
 * <p>A result depends on the contents of the columns, the settings and the seed, but not on the
 * columns' names or order, nor on the threads. docs/search.md lists the settings. Each can be set
 * by its name with {@link #with(String, Object)}, and the common ones have typed methods too.
 */
public final class Discovery {
  /** The settings that the user gave. */
  private final Settings named;

  private final Settings settings;
  private final Supplier<CiTest> test;
  private final Supplier<CiTest> screen;
  private final boolean screenNamed;
  private final Knowledge knowledge;

  private Discovery(
      Settings named,
      Supplier<CiTest> test,
      Supplier<CiTest> screen,
      boolean screenNamed,
      Knowledge knowledge) {
    this.named = named;
    this.settings = Plan.complete(named, screenNamed);
    this.test = test;
    this.screen = screen;
    this.screenNamed = screenNamed;
    this.knowledge = knowledge;
  }

  /**
   * The order search, with {@code fmcit-latent} as the main test and {@code basis} as the screen.
   * Until a search is named, it turns into GPC if a screen is chosen, or a setting that only PC and
   * GPC have, such as {@code depth}.
   */
  public static Discovery withDefaults() {
    return new Discovery(
        Settings.none(),
        new Lazy<>(() -> TestRegistry.load().get("fmcit-latent")),
        new Lazy<>(() -> TestRegistry.load().get("basis")),
        false,
        Knowledge.none());
  }

  /** GPC-FMCIT as published. Its screen, Fisher-Z, needs fmcit-baselines on the class path. */
  public static Discovery paperPreset() {
    return new Discovery(
        Presets.paperSearch(),
        new Lazy<>(Presets::paperTest),
        new Lazy<>(Presets::paperScreen),
        false,
        Knowledge.none());
  }

  /** As {@link #configured(Settings, TestRegistry)}, with the tests on the class path. */
  public static Discovery configured(Settings choices) {
    return configured(choices, TestRegistry.load());
  }

  /**
   * The search that a command line or a config describes. Besides a search's settings, the choices
   * may hold {@code preset}, the names {@code test} and {@code screen}, and the settings of those
   * two as {@code test.steps} and so on. They override the preset, or else the defaults.
   *
   * @throws InputException if a preset, a test or a setting is unknown, or a value is impossible
   */
  public static Discovery configured(Settings choices, TestRegistry registry) {
    return Presets.configure(choices, registry);
  }

  /** A copy with another main test; the default is {@code fmcit-latent}. */
  public Discovery withTest(CiTest newTest) {
    return new Discovery(named, () -> newTest, screen, screenNamed, knowledge);
  }

  /** A copy with another screening test, which should be cheap; the default is {@code basis}. */
  public Discovery withScreen(CiTest newScreen) {
    return new Discovery(named, test, () -> newScreen, true, knowledge);
  }

  /** A copy with background knowledge; the default is none. Its names are checked by a run. */
  public Discovery withKnowledge(Knowledge newKnowledge) {
    return new Discovery(named, test, screen, screenNamed, newKnowledge);
  }

  /** A copy that runs another search; the default is {@link SearchKind#ORDER}. */
  public Discovery withSearch(SearchKind search) {
    return with("search", search);
  }

  /**
   * A copy with a level for the main test; lower keeps fewer edges. The default follows the search
   * and the size of the data.
   *
   * @throws InputException unless the level is above 0 and below 1
   */
  public Discovery withAlpha(double alpha) {
    return with("alpha", alpha);
  }

  /**
   * A copy with a limit on the conditions of a query of PC, GPC or FCI, or -1 for none. The default
   * is none for PC, and 2 to 4 for GPC, by the rows.
   *
   * @throws InputException if the depth is below -1
   */
  public Discovery withDepth(int depth) {
    return with("depth", depth);
  }

  /**
   * A copy with another rule for PC, GPC and FCI; the default is {@link ColliderRule#CONSERVATIVE}.
   */
  public Discovery withColliderRule(ColliderRule rule) {
    return with("collider-rule", rule);
  }

  /** A copy with another guidance for GPC; the default is {@link Guidance#RANKED}. */
  public Discovery withGuidance(Guidance guidance) {
    return with("guidance", guidance);
  }

  /** A copy that finds the adjacencies and directs nothing, or not; the default is not. */
  public Discovery withSkeletonOnly(boolean skeletonOnly) {
    return with("skeleton-only", skeletonOnly);
  }

  /**
   * A copy whose graph directs every edge, or not; the default is not. {@link
   * DiscoveryResult#directions} says which directions are leans, and which are arbitrary.
   *
   * @throws InputException together with FCI or {@code skeleton-only}
   */
  public Discovery withDag(boolean dag) {
    return with("dag", dag);
  }

  /**
   * A copy that also searches so many subsamples; the default is none.
   *
   * @throws InputException unless the number is from 0 to a million
   */
  public Discovery withBootstrap(int replicates) {
    return with("bootstrap", replicates);
  }

  /**
   * A copy with some settings changed.
   *
   * @throws InputException if a name is unknown or a value is impossible
   */
  public Discovery with(Settings changes) {
    Map<String, String> all = new LinkedHashMap<>(named.asMap());
    all.putAll(changes.asMap());
    return new Discovery(Settings.of(all), test, screen, screenNamed, knowledge);
  }

  /**
   * A copy with one setting changed.
   *
   * @throws InputException if the name is unknown or the value is impossible
   */
  public Discovery with(String setting, Object value) {
    return with(Settings.none().and(setting, value));
  }

  /** Every setting with its current value, which may be {@code auto}. */
  public Settings settings() {
    return settings;
  }

  /** The settings that were given, by a caller or a preset, without the defaults. */
  public Settings namedSettings() {
    return named;
  }

  /** The settings that bear on this search, with what each {@code auto} means for these data. */
  public Settings settingsFor(DataSet data) {
    return Plan.of(settings, data, test()).used();
  }

  /**
   * Counts from 1, and rises whenever a release makes this search give other graphs from the same
   * answers. The tests have {@linkplain CiTest#revision their own}.
   */
  public int revision() {
    return Plan.revision(settings, test());
  }

  /** The main test. */
  public CiTest test() {
    return test.get();
  }

  /**
   * The screening test, whether or not the search {@linkplain #usesScreen uses} it.
   *
   * @throws InputException if it is the paper's, and fmcit-baselines is not on the class path
   */
  public CiTest screen() {
    return screen.get();
  }

  /** Whether the search asks the screening test anything. */
  public boolean usesScreen() {
    return Plan.usesScreen(settings, test());
  }

  public Knowledge knowledge() {
    return knowledge;
  }

  /** As {@link #run(DataSet, Context)}, with the default seed, on all cores. */
  public DiscoveryResult run(DataSet data) {
    return run(data, Context.withDefaults());
  }

  /**
   * Searches the data and then, if {@code bootstrap} is set, that many subsamples.
   *
   * @throws InputException if the data or a subsample have too few rows for the tests, a test
   *     cannot take a column or can never reject at its level, the knowledge names an unknown
   *     column, or the heap is too small for so many columns
   * @throws CancellationException if the listener cancels or the thread is interrupted
   */
  public DiscoveryResult run(DataSet data, Context context) {
    return run(data, context, ReplicateStore.none(), JobRunner.local());
  }

  /**
   * As {@link #run(DataSet, Context)}, with the bootstrap replicates that the store lacks given to
   * a runner. One in another JVM finds the tests by name, so a {@code TestProvider} must list them.
   */
  public DiscoveryResult run(
      DataSet data, Context context, ReplicateStore store, JobRunner runner) {
    return SearchRun.of(this, data).run(context, store, runner);
  }

  /**
   * The graph of one bootstrap replicate: a search of a subsample drawn without replacement, at the
   * levels of the whole data. It depends only on the data, the settings other than {@code
   * bootstrap}, the seed and the index, which counts from 0. {@link Stability#of} merges
   * replicates.
   *
   * @throws InputException as {@link #run(DataSet, Context)} does
   */
  public Graph replicate(DataSet data, Context context, int index) {
    return SearchRun.of(this, data).replicate(context, index);
  }
}
