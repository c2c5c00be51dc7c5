package org.fmcit.cli;

import java.util.List;
import org.fmcit.InputException;
import org.fmcit.Settings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Turns options into settings of the same names. Whoever owns a setting checks its value. */
final class SettingFlags {
  private SettingFlags() {}

  /** The values of an option such as --set, each of the form NAME=VALUE. */
  static Settings fromAssignments(String option, List<String> assignments) {
    Settings settings = Settings.none();
    for (String assignment : assignments) {
      String[] parts = assignment.split("=", 2);
      if (parts.length < 2 || parts[0].isBlank()) {
        throw new InputException(
            option + " takes NAME=VALUE, such as steps=15, not '" + assignment + "'.");
      }
      settings = settings.and(parts[0].strip(), parts[1].strip());
    }
    return settings;
  }

  /**
   * The settings of a mixin in which --set takes assignments and each other option is a setting.
   */
  static Settings of(CommandSpec mixin) {
    OptionSpec set = mixin.findOption("--set");
    Settings settings = set == null ? Settings.none() : fromAssignments("--set", set.getValue());
    for (OptionSpec option : mixin.options()) {
      Object value = option.getValue();
      if (value != null && !option.isMultiValue()) {
        settings = settings.and(option.longestName().substring("--".length()), value);
      }
    }
    return settings;
  }
}
