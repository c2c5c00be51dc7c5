package org.fmcit.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.fmcit.CiTest;
import org.fmcit.InputException;
import org.fmcit.Settings;
import org.fmcit.TestRegistry;
import org.fmcit.search.Discovery;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a search and its tests. */
final class SearchOptions {
  private static final String PAPER = "paper";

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
    if (preset != null && !preset.equals(PAPER)) {
      throw InputException.unknown("preset", preset, List.of(PAPER));
    }
    Discovery start = preset == null ? Discovery.withDefaults() : Discovery.paperPreset();
    Discovery search =
        start
            .with(searchFlags.settings())
            .withTest(chosen(test, start::test).with(testFlags.settings()));
    Settings screenSettings = SettingFlags.fromAssignments("--screen-set", screenAssignments);
    return choosesScreen()
        ? search.withScreen(chosen(screen, start::screen).with(screenSettings))
        : search;
  }

  boolean choosesScreen() {
    return screen != null || !screenAssignments.isEmpty();
  }

  /** Naming the preset's own test keeps the settings that the preset gave it. */
  private CiTest chosen(@Nullable String name, Supplier<CiTest> standard) {
    return name == null || (preset != null && name.equals(standard.get().name()))
        ? standard.get()
        : TestRegistry.load().get(name);
  }
}
