package org.fmcit.bench.internal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fmcit.backend.Backend;
import org.fmcit.bench.internal.config.ConfigFile;
import org.fmcit.bench.internal.config.Row;
import org.fmcit.bench.internal.measure.Texts;
import org.fmcit.bench.internal.run.Outcome;
import org.fmcit.bench.internal.run.Platform;
import org.fmcit.io.internal.Sha256;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** Says what made a set of results, as YAML. It holds no path and no date. */
final class RunRecord {
  private static final int FORMAT = 1;

  private RunRecord() {}

  static String yaml(ConfigFile config, long seed, Backend backend, List<Result> results) {
    Map<String, Integer> platforms = new TreeMap<>();
    Map<String, Map<String, String>> data = new LinkedHashMap<>();
    Map<String, Map<String, String>> methods = new LinkedHashMap<>();
    Map<String, Map<Integer, Outcome>> trials = new LinkedHashMap<>();
    for (Result result : results) {
      Row row = result.row();
      data.putIfAbsent(
          row.cell().source().key(), describe(row.data(), row.cell().source().settings()));
      methods.putIfAbsent(
          row.cell().method().key(), describe(row.method(), row.cell().method().settings()));
      for (int part = 0; part < row.parts().size(); part++) {
        trials
            .computeIfAbsent(row.parts().get(part).cell().key(), key -> new TreeMap<>())
            .putAll(result.trials().get(part));
      }
    }
    trials
        .values()
        .forEach(
            cell -> cell.values().forEach(o -> platforms.merge(o.platform(), 1, Integer::sum)));
    Map<String, Object> record = new LinkedHashMap<>();
    record.put("format", FORMAT);
    record.put("config", config.name());
    record.put("config-sha256", Sha256.hex(config.text()));
    record.put("seed", seed);
    record.put("written-on", Platform.describe(backend));
    record.put("trials-run-on", platforms.entrySet().stream().map(RunRecord::describe).toList());
    record.put("data", List.copyOf(data.values()));
    record.put("methods", List.copyOf(methods.values()));
    DumperOptions options = new DumperOptions();
    options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
    options.setSplitLines(false);
    return new Yaml(options).dump(record);
  }

  private static Map<String, String> describe(Row.Label label, Map<String, String> settings) {
    Map<String, String> shown = new TreeMap<>(settings);
    shown.remove("dependent");
    return new TreeMap<>(Map.of("name", label.name(), "settings", Texts.pairs(shown)));
  }

  private static Map<String, Object> describe(Map.Entry<String, Integer> platform) {
    return new TreeMap<>(Map.of("platform", platform.getKey(), "trials", platform.getValue()));
  }
}
