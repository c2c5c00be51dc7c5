package org.fmcit.bench.internal.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.Settings;
import org.fmcit.TestRegistry;
import org.fmcit.bench.internal.measure.Texts;
import org.fmcit.graph.Graph;
import org.fmcit.search.Discovery;
import org.fmcit.search.DiscoveryResult;

/** A search, whose choices are those of {@link Discovery#configured}. */
public record SearchMethod(
    Map<String, String> choices, Map<String, String> settings, String revision) implements Method {

  /** Checks the choices and fills in every default. */
  public static SearchMethod of(Map<String, String> choices, TestRegistry registry) {
    Discovery search = Discovery.configured(Settings.of(choices), registry);
    if (choices.containsKey("screen") && search.settings().text("search").equals("pc")) {
      throw new InputException("PC has no 'screen'. Remove it, or choose the search gpc.");
    }
    String alpha = search.settings().text("alpha");
    if (Texts.isNumber(alpha)) {
      TestMethod.checkCanReject(search.test(), List.of(0, 1), Double.parseDouble(alpha));
    }
    String revision =
        ("search " + search.revision() + ", test " + search.test().revision())
            + (search.usesScreen() ? ", screen " + search.screen().revision() : "");
    return new SearchMethod(
        Texts.canonical(choices), withTests(search, search.settings().asMap()), revision);
  }

  @Override
  public Map<String, String> settingsFor(Source source) {
    Discovery search = search();
    List<DataSet> examples = source.examples();
    List<Settings> resolved = examples.stream().map(search::settingsFor).toList();
    Map<String, String> merged = new TreeMap<>();
    for (Settings one : resolved) {
      for (String name : one.asMap().keySet()) {
        merged.put(name, Texts.alternatives(resolved.stream().map(s -> s.asMap().get(name))));
      }
    }
    if (source instanceof FolderSource) {
      // Its key is that of the files, and a new version may read them in another way.
      merged.put("read-as", Texts.alternatives(examples.stream().map(SearchMethod::types)));
    }
    return withTests(search, merged);
  }

  @Override
  public Work prepare(Source.Problem problem, Context context) {
    Discovery search = search();
    Graph truth = Objects.requireNonNull(problem.truth());
    return () -> {
      DiscoveryResult result = search.run(problem.data(), context);
      long queries = result.queries().total() - result.queries().screen();
      return () ->
          GraphScores.of(result.equivalenceClass(), result.graph(), truth, (double) queries);
    };
  }

  private Discovery search() {
    return Discovery.configured(Settings.of(choices));
  }

  private static String types(DataSet data) {
    long numeric = data.columns().stream().filter(column -> column.levels().isEmpty()).count();
    return numeric + " of " + data.columnCount() + " numeric";
  }

  private static Map<String, String> withTests(Discovery search, Map<String, String> own) {
    Map<String, String> all = new HashMap<>(own);
    describe("test", search.test(), all);
    if (search.usesScreen()) {
      describe("screen", search.screen(), all);
    }
    return Texts.canonical(all);
  }

  private static void describe(String role, CiTest test, Map<String, String> into) {
    into.put(role, test.name());
    test.settings().asMap().forEach((name, value) -> into.put(role + "." + name, value));
  }
}
