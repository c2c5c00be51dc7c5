package org.fmcit.io.resume;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fmcit.CiTest;
import org.fmcit.Column;
import org.fmcit.ColumnType;
import org.fmcit.Context;
import org.fmcit.Seed;
import org.fmcit.Settings;
import org.fmcit.TestRegistry;
import org.fmcit.io.table.LoadedTable;
import org.fmcit.search.Discovery;

/**
 * Finds the file that the first release left when it was interrupted in the same command. That
 * release named its files by other defaults, which are recorded here.
 */
final class FirstRelease {
  /** The versions that its archive and its checkout gave. */
  private static final List<String> VERSIONS = List.of("0.1.0 ", "0.1.0 4196470199");

  /** Every setting that a search had, in the order of the name's hash. */
  private static final Settings SEARCH =
      defaults(
          "search=gpc alpha=auto screen-alpha=auto screen-marginal-alpha=auto depth=auto"
              + " screen-depth=auto guidance=ranked pool-size=10 budget=6"
              + " stab-alphas=0.08,0.1,0.12 stab-low=0.35 stab-high=0.65 skeleton-only=false"
              + " collider-rule=auto collider-budget=auto fci-start=auto d-sep-depth=auto"
              + " d-sep-budget=auto selection-bias=false bootstrap=0 bootstrap-share=0.8");

  /** The defaults of the tests whose settings may have changed since. */
  private static final Map<String, Settings> TESTS =
      Map.of(
          "fmcit-latent",
          defaults("network=true projection=true solver-steps=4 width=32 training-steps=1500"),
          "basis",
          Settings.none());

  /**
   * @param search the search that the file belongs to
   * @param unchanged whether it and its tests still give the answers that they gave then
   */
  record Interrupted(Path file, Discovery search, boolean unchanged) {}

  private FirstRelease() {}

  static Optional<Interrupted> find(
      Path folder, Discovery asked, LoadedTable table, Context context, String version) {
    Map<String, String> named = new LinkedHashMap<>(asked.namedSettings().asMap());
    // The paper's preset names this, and the first release had none.
    named.remove("safeguards", "false");
    if (!SEARCH.asMap().keySet().containsAll(named.keySet())) {
      return Optional.empty();
    }
    Settings settings = SEARCH.overriddenBy(Settings.of(named), "search");
    return Stream.concat(Stream.of(version), VERSIONS.stream())
        .map(then -> folder.resolve(name(settings, asked, table, context, then)))
        .filter(Files::isRegularFile)
        .findFirst()
        .map(file -> resumed(file, asked.with("search", settings.text("search"))));
  }

  private static Interrupted resumed(Path file, Discovery search) {
    boolean unchanged =
        !search.settings().flag("safeguards")
            && JournalName.revisions(search).stream().allMatch(revision -> revision == 1);
    return new Interrupted(file, search, unchanged);
  }

  private static String name(
      Settings settings, Discovery search, LoadedTable table, Context context, String version) {
    List<Object> parts = new ArrayList<>();
    parts.addAll(List.of(version, context.backend().name(), context.seed().value()));
    parts.addAll(List.of(settings.and("bootstrap", 0), search.knowledge()));
    for (CiTest test : List.of(search.test(), search.screen())) {
      parts.addAll(List.of(test.name(), settingsOf(test)));
    }
    parts.add(table.summary().sha256());
    table.data().columns().forEach(column -> parts.addAll(List.of(column, fingerprint(column))));
    return JournalName.hashed(parts);
  }

  /** The defaults of that time, with whatever the user has changed from today's. */
  private static Settings settingsOf(CiTest test) {
    Settings then = TESTS.get(test.name());
    if (then == null) {
      return test.settings();
    }
    Map<String, String> today = TestRegistry.load().get(test.name()).settings().asMap();
    for (Map.Entry<String, String> setting : test.settings().asMap().entrySet()) {
      if (!setting.getValue().equals(today.get(setting.getKey()))) {
        then = then.and(setting.getKey(), setting.getValue());
      }
    }
    return then;
  }

  private static long fingerprint(Column column) {
    Seed hash = new Seed(column.type() == ColumnType.CATEGORICAL ? 1 : 0);
    for (int row = 0; row < column.size(); row++) {
      hash = hash.derive(Double.doubleToLongBits(column.get(row) + 0.0));
    }
    return hash.value();
  }

  private static Settings defaults(String assignments) {
    Settings settings = Settings.none();
    for (String assignment : assignments.split(" ")) {
      String[] parts = assignment.split("=", 2);
      settings = settings.and(parts[0], parts[1]);
    }
    return settings;
  }
}
