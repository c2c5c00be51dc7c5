package org.fmcit.search.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fmcit.search.SearchKind;
import org.fmcit.search.internal.confirm.AbsentPairStage;
import org.fmcit.search.internal.confirm.ConfirmStage;
import org.fmcit.search.internal.confirm.DagColliderStage;
import org.fmcit.search.internal.confirm.MarginStage;
import org.fmcit.search.internal.confirm.ScoreStage;
import org.fmcit.search.internal.confirm.UnexplainedStage;
import org.fmcit.search.internal.orient.ColliderStage;
import org.fmcit.search.internal.orient.DirectionStage;
import org.fmcit.search.internal.orient.MeekStage;
import org.fmcit.search.internal.orient.PagStage;
import org.fmcit.search.internal.skeleton.PcStage;
import org.fmcit.search.internal.skeleton.PossibleDSepStage;
import org.fmcit.search.internal.skeleton.RefineStage;
import org.fmcit.search.internal.skeleton.ScreenStage;
import org.fmcit.search.internal.stage.SearchStage;
import org.fmcit.search.internal.stage.Setting;

/** Each search as its list of stages. A new stage is one class, and one line here. */
final class Searches {
  /** The searches from whose skeleton FCI can start. */
  enum Start {
    PC,
    GPC,
    ORDER
  }

  private Searches() {}

  static List<SearchStage> stages(SearchKind search, Start fciStart) {
    return switch (search) {
      case ORDER ->
          List.of(
              new ScoreStage(),
              new ConfirmStage(),
              new AbsentPairStage(),
              new UnexplainedStage(),
              new DagColliderStage(),
              new MeekStage(),
              new MarginStage(),
              new DirectionStage());
      case PC ->
          join(skeleton(Start.PC), new ColliderStage(), new MeekStage(), new DirectionStage());
      case GPC ->
          join(skeleton(Start.GPC), new ColliderStage(), new MeekStage(), new DirectionStage());
      case FCI ->
          join(skeleton(fciStart), new PossibleDSepStage(), new ColliderStage(), new PagStage());
    };
  }

  private static List<SearchStage> skeleton(Start start) {
    return switch (start) {
      case PC -> List.of(new PcStage());
      case GPC -> List.of(new ScreenStage(), RefineStage.ofAllEdges());
      case ORDER ->
          List.of(
              new ScoreStage(),
              new ConfirmStage(),
              new AbsentPairStage(),
              RefineStage.ofTriangles());
    };
  }

  private static List<SearchStage> join(List<SearchStage> first, SearchStage... rest) {
    return Stream.concat(first.stream(), Stream.of(rest)).toList();
  }

  /** The settings that these stages own. A shared one may stand twice. */
  static List<Setting<?>> settingsOf(List<SearchStage> stages) {
    List<Setting<?>> settings = new ArrayList<>();
    stages.forEach(stage -> settings.addAll(stage.settings()));
    return settings;
  }

  /** The names of the settings that the stages of a search own, with FCI started from PC. */
  static Set<String> namesOf(SearchKind search) {
    return settingsOf(stages(search, Start.PC)).stream()
        .map(Setting::name)
        .collect(Collectors.toSet());
  }

  /** The settings of every stage of every search. */
  static List<Setting<?>> allSettings() {
    List<Setting<?>> settings = new ArrayList<>();
    for (SearchKind search : SearchKind.values()) {
      for (Start start : Start.values()) {
        settings.addAll(settingsOf(stages(search, start)));
      }
    }
    return settings;
  }
}
