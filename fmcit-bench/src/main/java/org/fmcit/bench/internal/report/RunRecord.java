package org.fmcit.bench.internal.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.fmcit.InputException;
import org.fmcit.backend.Backend;
import org.fmcit.bench.internal.config.ConfigFile;
import org.fmcit.bench.internal.config.Entry;
import org.fmcit.bench.internal.config.Row;
import org.fmcit.bench.internal.measure.Texts;
import org.fmcit.bench.internal.run.Outcome;
import org.fmcit.bench.internal.run.Platform;
import org.fmcit.bench.internal.store.Ledger;
import org.fmcit.bench.internal.store.Origin;
import org.fmcit.bench.internal.store.TrialStore;
import org.fmcit.io.internal.Sha256;
import org.fmcit.io.internal.text.TextFiles;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** Says what made a set of results and which files they are, as YAML. It holds no path or date. */
record RunRecord(Entry root) {
  static final String NAME = "record.yaml";

  private static final int FORMAT = 2;
  private static final int PLATFORM_ID_LENGTH = 6;

  /** The record in a folder; empty if there is none, or if the file of that name is not ours. */
  static Optional<RunRecord> in(Path folder) {
    Path file = folder.resolve(NAME);
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    RunRecord record;
    try {
      record = new RunRecord(Entry.parse(file.toString(), TextFiles.read(file)));
      record.root.get("config-sha256");
    } catch (InputException notOurs) {
      return Optional.empty();
    }
    if (record.format() > FORMAT) {
      throw new InputException(
          file
              + " was written by a newer fmcit. Upgrade, or choose another folder for the output.");
    }
    return Optional.of(record);
  }

  int format() {
    return root.get("format").integer(1, Integer.MAX_VALUE);
  }

  List<String> files() {
    return root.get("files").items().stream().map(Entry::text).toList();
  }

  /** By their ids. */
  Map<String, String> platforms() {
    Map<String, String> platforms = new TreeMap<>();
    texts("trials-run-on", "platform").forEach(text -> platforms.put(platformId(text), text));
    return platforms;
  }

  /** One field of each item of a list. */
  List<String> texts(String list, String field) {
    return root.get(list).items().stream().map(item -> item.get(field).text()).toList();
  }

  /** What the outputs show, by request. */
  Map<String, Origin> origins() {
    Map<String, Origin> origins = new HashMap<>();
    for (Entry method : root.get("methods").items()) {
      for (Entry cell : method.get("cells").members().values()) {
        if (!TrialStore.isId(cell.text())) {
          throw cell.refusal("This is not the id of a cell. Restore the file.");
        }
        String settings = method.get("settings").text();
        String revision = method.get("revision").text();
        origins.put(
            cell.key(), new Origin(cell.text(), settings, revision, method.textOr("backend", "")));
      }
    }
    return origins;
  }

  static String platformId(String platform) {
    return Sha256.hex(platform).substring(0, PLATFORM_ID_LENGTH);
  }

  static String dataSettings(Row row) {
    Map<String, String> shown = new TreeMap<>(row.cell().source().settings());
    shown.remove("dependent");
    return Texts.pairs(shown);
  }

  static String yaml(
      ConfigFile config,
      long seed,
      Backend backend,
      List<Result> results,
      Collection<String> files) {
    Map<String, Map<String, String>> data = new LinkedHashMap<>();
    for (Row row : results.stream().map(Result::row).toList()) {
      data.putIfAbsent(
          row.cell().source().key(),
          new TreeMap<>(Map.of("name", row.data().name(), "settings", dataSettings(row))));
    }
    Map<String, Object> record = new LinkedHashMap<>();
    record.put("format", FORMAT);
    record.put("config", config.name());
    record.put("config-sha256", Sha256.hex(config.text()));
    record.put("seed", seed);
    record.put("written-on", Platform.describe(backend));
    record.put("files", files.stream().sorted().toList());
    record.put("trials-run-on", platformsOf(results));
    record.put("data", List.copyOf(data.values()));
    record.put("methods", methodsOf(results));
    DumperOptions options = new DumperOptions();
    options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
    options.setSplitLines(false);
    return new Yaml(options).dump(record);
  }

  private static List<?> platformsOf(List<Result> results) {
    Map<List<Object>, Outcome> trials = new HashMap<>();
    for (Result result : results) {
      for (Ledger.Shown part : result.parts()) {
        part.trials().forEach((n, outcome) -> trials.put(List.of(part.origin().id(), n), outcome));
      }
    }
    Map<String, Integer> counts = new TreeMap<>();
    trials.values().forEach(outcome -> counts.merge(outcome.platform(), 1, Integer::sum));
    return counts.entrySet().stream()
        .map(
            e ->
                Map.of(
                    "id", platformId(e.getKey()), "platform", e.getKey(), "trials", e.getValue()))
        .map(TreeMap::new)
        .toList();
  }

  /** An item for each form of a method, with the ids of its cells by their requests. */
  private static List<?> methodsOf(List<Result> results) {
    Map<Map<String, Object>, Map<String, String>> cells = new LinkedHashMap<>();
    for (Result result : results) {
      for (Ledger.Shown part : result.parts()) {
        Map<String, Object> method = new LinkedHashMap<>();
        method.put("name", result.row().method().name());
        method.put("settings", part.origin().settings());
        method.put("revision", part.origin().revision());
        if (!part.origin().backend().isEmpty()) {
          method.put("backend", part.origin().backend());
        }
        Map<String, String> own = cells.computeIfAbsent(method, m -> new TreeMap<>());
        if (!part.trials().isEmpty()) {
          own.put(part.request(), part.origin().id());
        }
      }
    }
    return cells.entrySet().stream()
        .map(
            entry -> {
              Map<String, Object> method = new LinkedHashMap<>(entry.getKey());
              method.put("cells", entry.getValue());
              return method;
            })
        .toList();
  }
}
