package org.fmcit.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fmcit.Settings;
import org.fmcit.search.Discovery;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a search and its tests. */
final class SearchOptions {
  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description = "paper: GPC-FMCIT as published. Other options override it.")
  @Nullable String preset;

  @Option(
      names = "--test",
      paramLabel = "NAME",
      description = "The main test (fmcit-latent); 'fmcit info' lists them.")
  @Nullable String test;

  @Mixin TestFlags testFlags = new TestFlags();

  @Option(names = "--screen", paramLabel = "NAME", description = "GPC's screening test (basis).")
  @Nullable String screen;

  @Option(
      names = "--screen-set",
      paramLabel = "NAME=VALUE",
      description = "A setting of the screening test. May be repeated.")
  List<String> screenAssignments = new ArrayList<>();

  @Mixin SearchFlags searchFlags = new SearchFlags();

  Discovery discovery() {
    Map<String, String> choices = new LinkedHashMap<>(searchFlags.settings().asMap());
    if (preset != null) {
      choices.put("preset", preset);
    }
    describe("test", test, testFlags.settings(), choices);
    describe(
        "screen", screen, SettingFlags.fromAssignments("--screen-set", screenAssignments), choices);
    return Discovery.configured(Settings.of(choices));
  }

  private static void describe(
      String role, @Nullable String name, Settings own, Map<String, String> choices) {
    if (name != null) {
      choices.put(role, name);
    }
    own.asMap().forEach((setting, value) -> choices.put(role + "." + setting, value));
  }

  boolean choosesScreen() {
    return screen != null || !screenAssignments.isEmpty();
  }
}
