package org.fmcit.search.internal.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fmcit.CiTest;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.Settings;
import org.fmcit.search.SearchKind;
import org.fmcit.search.internal.orient.DirectionStage;
import org.fmcit.search.internal.plan.Searches.Start;
import org.fmcit.search.internal.stage.Choices;
import org.fmcit.search.internal.stage.SearchStage;
import org.fmcit.search.internal.stage.Setting;
import org.fmcit.search.internal.stage.SharedSettings;

/**
 * The stages that a search will run on one data set, and their settings.
 *
 * @param used the settings that bear on this search
 */
public record Plan(List<SearchStage> stages, Choices choices, Settings used) {
  private static final Setting<SearchKind> SEARCH =
      Setting.choice("search", SearchKind.GPC, SearchKind.class);
  private static final Setting<Start> FCI_START =
      Setting.choice("fci-start", Setting.AUTO, Start.class);

  /** Users see the values in this order, and a refusal names the first that is wrong. */
  private static final List<Setting<?>> SETTINGS =
      Stream.of(
              List.<Setting<?>>of(
                  SEARCH,
                  SharedSettings.ALPHA,
                  SharedSettings.DEPTH,
                  SharedSettings.SKELETON_ONLY,
                  SharedSettings.SAFEGUARDS),
              Searches.allSettings(),
              List.<Setting<?>>of(FCI_START, Bootstrap.REPLICATES, Bootstrap.SHARE))
          .flatMap(List::stream)
          .toList();

  /** Every setting: the user's value where one is named, and else the default. */
  public static Settings complete(Settings named) {
    Map<String, Object> defaults = new LinkedHashMap<>();
    SETTINGS.forEach(setting -> defaults.putIfAbsent(setting.name(), setting.initial()));
    Settings settings = Settings.of(defaults).overriddenBy(named, "search");
    // Any size of data will do to refuse bad values at once.
    Plan plan = of(settings, false, 1000, 10, 0);
    if (plan.choices.get(SharedSettings.DAG)
        && plan.stages.stream().noneMatch(DirectionStage.class::isInstance)) {
      throw new InputException(
          plan.choices.get(SharedSettings.SKELETON_ONLY)
              ? "A skeleton has no directions, so 'dag' and 'skeleton-only' do not go together. Leave one out."
              : "FCI allows for hidden common causes, which a DAG of the columns cannot show. Leave out 'dag', or choose another search.");
    }
    return settings;
  }

  /** The plan for complete settings. */
  public static Plan of(Settings settings, DataSet data, CiTest test) {
    double smallestPValue = Math.max(test.smallestPValue(0), test.smallestPValue(1));
    return of(settings, isCostly(test), data.rowCount(), data.columnCount(), smallestPValue);
  }

  private static Plan of(
      Settings settings, boolean costly, int rows, int columns, double smallestPValue) {
    List<SearchStage> stages = stages(settings, costly);
    // The search's own stages come first, so that theirs are the defaults of shared settings.
    List<Setting<?>> declared = Searches.settingsOf(stages);
    declared.add(FCI_START.withAuto(choices -> fciStart(settings, costly)));
    declared.addAll(Searches.allSettings());
    declared.addAll(SETTINGS);
    Choices.Situation situation =
        new Choices.Situation(
            SEARCH.read(settings), needScreen(stages), rows, columns, smallestPValue);
    Choices choices = Choices.resolve(settings, declared, situation);
    return new Plan(
        stages.stream().filter(stage -> stage.isWanted(choices)).toList(),
        choices,
        used(stages, choices));
  }

  private static Settings used(List<SearchStage> stages, Choices choices) {
    List<Setting<?>> used = Searches.settingsOf(stages);
    used.addAll(
        List.of(
            SEARCH,
            SharedSettings.SKELETON_ONLY,
            SharedSettings.SAFEGUARDS,
            Bootstrap.REPLICATES,
            Bootstrap.SHARE));
    if (choices.situation().search() == SearchKind.FCI) {
      used.add(FCI_START);
    }
    Map<String, String> values = new LinkedHashMap<>(choices.values().asMap());
    values.keySet().retainAll(used.stream().map(Setting::name).toList());
    return Settings.of(values);
  }

  /** Counts from 1, and rises whenever a stage of this search gives other answers. */
  public static int revision(Settings settings, CiTest test) {
    return 1
        + stages(settings, isCostly(test)).stream()
            .mapToInt(stage -> stage.changes(settings))
            .sum();
  }

  /** Whether a search with these complete settings and this main test asks a screen. */
  public static boolean usesScreen(Settings settings, CiTest test) {
    return needScreen(stages(settings, isCostly(test)));
  }

  private static List<SearchStage> stages(Settings settings, boolean costly) {
    return Searches.stages(SEARCH.read(settings), fciStart(settings, costly));
  }

  private static Start fciStart(Settings settings, boolean costly) {
    if (!settings.text(FCI_START.name()).equals(Setting.AUTO)) {
      return FCI_START.read(settings);
    }
    return costly ? Start.GPC : Start.PC;
  }

  private static boolean isCostly(CiTest test) {
    return test.cost() == CiTest.Cost.COSTLY;
  }

  private static boolean needScreen(List<SearchStage> stages) {
    return stages.stream().anyMatch(SearchStage::needsScreen);
  }
}
