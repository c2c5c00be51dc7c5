package org.fmcit.search.internal.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.fmcit.CiTest;
import org.fmcit.InputException;
import org.fmcit.Settings;
import org.fmcit.TestRegistry;
import org.fmcit.search.ColliderRule;
import org.fmcit.search.Discovery;
import org.fmcit.search.Guidance;
import org.fmcit.search.SearchKind;

/** Turns the words of a command line or a config into a search, for both alike. */
public final class Presets {
  private static final String PAPER = "paper";

  private Presets() {}

  /** The search settings of GPC-FMCIT as published. */
  public static Settings paperSearch() {
    return Settings.none()
        .and("search", SearchKind.GPC)
        .and("alpha", 0.07)
        .and("screen-alpha", 0.15)
        .and("depth", 2)
        .and("screen-depth", 2)
        .and("guidance", Guidance.STAB)
        .and("pool-size", 10)
        .and("budget", 2)
        .and("collider-rule", ColliderRule.SEPSET)
        .and("safeguards", false);
  }

  public static CiTest paperTest() {
    Settings flow =
        Settings.none()
            .and("train-share", 0.6)
            .and("steps", 15)
            .and("repeats", 20)
            .and("statistic", "correlation")
            .and("marginal-repeats", 15)
            .and("marginal-statistic", "rdc");
    return TestRegistry.load().get("fmcit").with(flow);
  }

  public static CiTest paperScreen() {
    TestRegistry registry = TestRegistry.load();
    if (!registry.names().contains("fisherz")) {
      throw new InputException(
          "The paper's preset screens with Fisher-Z. Add fmcit-baselines to the class path, or"
              + " choose another screen with Discovery.withScreen.");
    }
    return registry.get("fisherz");
  }

  /** Implements {@link Discovery#configured(Settings, TestRegistry)}. */
  public static Discovery configure(Settings choices, TestRegistry registry) {
    Map<String, String> rest = new LinkedHashMap<>(choices.asMap());
    String preset = rest.remove("preset");
    if (preset != null && !preset.equals(PAPER)) {
      throw InputException.unknown("preset", preset, List.of(PAPER));
    }
    Discovery start = preset == null ? Discovery.withDefaults() : Discovery.paperPreset();
    Optional<CiTest> test = take("test", start::test, preset != null, rest, registry);
    Optional<CiTest> screen = take("screen", start::screen, preset != null, rest, registry);
    Discovery search = test.map(start::withTest).orElse(start);
    return screen.map(search::withScreen).orElse(search).with(Settings.of(rest));
  }

  /** The test in a role, if the choices speak of it. Its name and settings are taken from them. */
  private static Optional<CiTest> take(
      String role,
      Supplier<CiTest> standard,
      boolean fromPreset,
      Map<String, String> choices,
      TestRegistry registry) {
    String name = choices.remove(role);
    Map<String, String> own = new LinkedHashMap<>();
    for (String key : List.copyOf(choices.keySet())) {
      if (key.startsWith(role + ".")) {
        own.put(key.substring(role.length() + 1), choices.remove(key));
      }
    }
    if (name == null && own.isEmpty()) {
      return Optional.empty();
    }
    // Naming the preset's own test keeps the settings that the preset gave it.
    CiTest test =
        name == null || (fromPreset && name.equals(standard.get().name()))
            ? standard.get()
            : registry.get(name);
    return Optional.of(test.with(Settings.of(own)));
  }
}
