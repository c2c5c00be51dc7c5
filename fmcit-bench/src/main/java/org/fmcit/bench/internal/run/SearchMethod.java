package org.fmcit.bench.internal.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.InputException;
import org.fmcit.Settings;
import org.fmcit.TestRegistry;
import org.fmcit.bench.internal.measure.Metric;
import org.fmcit.bench.internal.measure.Texts;
import org.fmcit.graph.Graph;
import org.fmcit.graph.GraphKind;
import org.fmcit.search.Discovery;
import org.fmcit.search.DiscoveryResult;
import org.fmcit.sim.score.Scores;

/**
 * A search, whose trial gives the values of {@link #SCORES}. Besides the settings of {@link
 * Discovery} it has {@code test} and {@code screen}, and theirs as {@code test.steps} and so on.
 */
public record SearchMethod(Map<String, String> settings) implements Method {
  /** The stored numbers, in order. New ones go last. */
  public static final List<Metric> SCORES =
      List.of(
          Metric.PRECISION,
          Metric.RECALL,
          Metric.F1,
          Metric.SHD,
          Metric.ARROW_PRECISION,
          Metric.ARROW_RECALL,
          Metric.CPDAG_SHD,
          Metric.QUERIES);

  /** Checks the choices, which may name a {@code preset}, and fills in every default. */
  public static SearchMethod of(Map<String, String> choices, TestRegistry registry) {
    Discovery discovery = discovery(choices, registry);
    Map<String, String> all = new HashMap<>(discovery.settings().asMap());
    describe("test", discovery.test(), all);
    if (mayScreen(choices)) {
      describe("screen", discovery.screen(), all);
    }
    String alpha = discovery.settings().text("alpha");
    if (Texts.isNumber(alpha)) {
      TestMethod.checkCanReject(discovery.test(), List.of(0, 1), Double.parseDouble(alpha));
    }
    return new SearchMethod(Texts.canonical(all));
  }

  @Override
  public String key() {
    // These settings are younger than the store's keys.
    Map<String, String> keyed = new HashMap<>(settings);
    keyed.remove("dag", "false");
    keyed.remove("safeguards");
    if (!settings.containsValue("order")) {
      keyed
          .keySet()
          .removeIf(name -> name.matches("confirm.*|score-.*|penalty|restarts|candidates"));
    }
    return Texts.pairs(Texts.canonical(keyed));
  }

  @Override
  public Supplier<List<Double>> prepare(Source.Problem problem, Context context) {
    Discovery discovery = discovery(settings, TestRegistry.load());
    Graph truth = Objects.requireNonNull(problem.truth());
    return () -> scores(discovery.run(problem.data(), context), truth);
  }

  private static List<Double> scores(DiscoveryResult result, Graph truth) {
    Scores scores = Scores.of(result.graph(), truth);
    boolean oriented = result.graph().kind() != GraphKind.SKELETON;
    return List.of(
        scores.skeleton().precision().orElse(Double.NaN),
        scores.skeleton().recall().orElse(Double.NaN),
        scores.skeleton().f1().orElse(Double.NaN),
        (double) scores.skeletonShd(),
        oriented ? scores.arrowheads().precision().orElse(Double.NaN) : Double.NaN,
        oriented ? scores.arrowheads().recall().orElse(Double.NaN) : Double.NaN,
        oriented ? (double) scores.cpdagShd() : Double.NaN,
        (double) (result.queries().total() - result.queries().screen()));
  }

  private static Discovery discovery(Map<String, String> choices, TestRegistry registry) {
    Map<String, String> rest = new HashMap<>(choices);
    String preset = rest.remove("preset");
    if (preset != null && !preset.equals("paper")) {
      throw InputException.unknown("preset", preset, List.of("paper"));
    }
    Discovery start = preset == null ? Discovery.withDefaults() : Discovery.paperPreset();
    Discovery chosen = start.withTest(take("test", start::test, preset != null, rest, registry));
    if (mayScreen(choices)) {
      chosen = chosen.withScreen(take("screen", start::screen, preset != null, rest, registry));
    } else if (choices.containsKey("screen")) {
      throw new InputException("PC has no 'screen'. Remove it, or choose the search gpc.");
    }
    return chosen.with(Settings.of(rest));
  }

  private static boolean mayScreen(Map<String, String> choices) {
    return !"pc".equals(choices.get("search"));
  }

  /** The test in a role; its name and its settings are removed from the choices. */
  private static CiTest take(
      String role,
      Supplier<CiTest> preset,
      boolean fromPreset,
      Map<String, String> choices,
      TestRegistry registry) {
    String name = choices.remove(role);
    CiTest test =
        name == null || (fromPreset && name.equals(preset.get().name()))
            ? preset.get()
            : registry.get(name);
    Map<String, String> own = new HashMap<>();
    for (String key : List.copyOf(choices.keySet())) {
      if (key.startsWith(role + ".")) {
        own.put(key.substring(role.length() + 1), choices.remove(key));
      }
    }
    return test.with(Settings.of(own));
  }

  private static void describe(String role, CiTest test, Map<String, String> into) {
    into.put(role, test.name());
    test.settings().asMap().forEach((name, value) -> into.put(role + "." + name, value));
  }
}
