package org.fmcit.cli;

import java.util.ArrayList;
import java.util.List;
import org.fmcit.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that change a test's own settings. */
final class TestFlags {
  @Spec CommandSpec self = CommandSpec.create();

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A setting of the test; 'fmcit info' lists them. May be repeated.")
  List<String> assignments = new ArrayList<>();

  @Option(names = "--steps", paramLabel = "N", description = "Short for --set steps=N.")
  @Nullable String steps;

  @Option(names = "--repeats", paramLabel = "N", description = "Short for --set repeats=N.")
  @Nullable String repeats;

  @Option(names = "--epochs", paramLabel = "N", description = "Short for --set epochs=N.")
  @Nullable String epochs;

  @Option(
      names = "--statistic",
      paramLabel = "NAME",
      description = "Short for --set statistic=NAME.")
  @Nullable String statistic;

  Settings settings() {
    return SettingFlags.of(self);
  }
}
