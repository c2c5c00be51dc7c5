package org.fmcit.search.internal.plan;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
      Setting.choice("search", SearchKind.ORDER, SearchKind.class);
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

  /**
   * Every setting: the user's value where one is named, and else the default. Whoever names a
   * screen, or a setting that GPC has and the order search lacks, and names no search, means GPC.
   */
  public static Settings complete(Settings named, boolean screenNamed) {
    Map<String, Object> defaults = new LinkedHashMap<>();
    SETTINGS.forEach(setting -> defaults.putIfAbsent(setting.name(), setting.initial()));
    Set<String> onlyGpc = new HashSet<>(Searches.namesOf(SearchKind.GPC));
    onlyGpc.removeAll(Searches.namesOf(SearchKind.ORDER));
    if (screenNamed || !Collections.disjoint(onlyGpc, named.asMap().keySet())) {
      defaults.put(SEARCH.name(), SearchKind.GPC);
    }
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

  /**
   * The settings that were changed in vain: under the order search those of the other searches, and
   * under those the order search's.
   */
  List<String> ignored(DataSet data, CiTest test) {
    SearchKind search = choices.situation().search();
    Set<String> ofOrder = Searches.namesOf(SearchKind.ORDER);
    Map<String, String> standard =
        of(complete(Settings.none().and(SEARCH.name(), search), false), data, test)
            .choices
            .values()
            .asMap();
    return choices.values().asMap().entrySet().stream()
        .filter(setting -> !used.asMap().containsKey(setting.getKey()))
        .filter(setting -> !setting.getValue().equals(standard.get(setting.getKey())))
        .map(Map.Entry::getKey)
        .filter(name -> search == SearchKind.ORDER || ofOrder.contains(name))
        .toList();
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
