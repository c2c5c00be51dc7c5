package org.fmcit.bench.internal.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fmcit.bench.internal.config.ConfigFile;
import org.fmcit.bench.internal.config.Entry;
import org.fmcit.bench.internal.config.Experiment;
import org.fmcit.bench.internal.config.Kind;
import org.fmcit.bench.internal.config.Row;
import org.fmcit.bench.internal.run.Cell;
import org.fmcit.bench.internal.run.Platform;
import org.fmcit.bench.internal.store.FirstFormat;
import org.fmcit.bench.internal.store.Ledger;
import org.fmcit.bench.internal.store.Origin;
import org.fmcit.bench.internal.store.TrialStore;
import org.fmcit.io.internal.text.TextFiles;

/**
 * Reads a folder of results with a record of format 1. That listed no files and gave its trials no
 * ids, so both are worked out from the copy of the config beside it.
 */
record FirstOutputs(Path folder, RunRecord record) {
  private static final Pattern PICTURE = Pattern.compile("(?m)^!\\[.*]\\((.+\\.png)\\)$");
  private static final Pattern AT_ONCE = Pattern.compile("Up to ([0-9]{1,6}) ran at once");

  List<String> files() {
    List<String> files = new ArrayList<>(List.of(RunRecord.NAME, Outputs.CONFIG, Outputs.TABLES));
    if (!text(Outputs.CONFIG).isEmpty()) {
      Entry config = Entry.parse(folder.resolve(Outputs.CONFIG).toString(), text(Outputs.CONFIG));
      for (Entry experiment : config.get("experiments").items()) {
        boolean hasBest = experiment.find("best").filter(b -> !b.items().isEmpty()).isPresent();
        files.addAll(Outputs.tableNames(experiment.get("name").text(), hasBest));
      }
    }
    PICTURE.matcher(text(Outputs.TABLES)).results().forEach(link -> files.add(link.group(1)));
    return files;
  }

  /** Refills the store, and returns what the outputs show, by request. */
  Map<String, Origin> restore(ConfigFile present, TrialStore store) {
    long seed = ConfigFile.seed(record.root().get("seed"));
    String backend = Platform.backendIn(record.root().get("written-on").text());
    List<String> recorded = new ArrayList<>(record.texts("methods", "settings"));
    recorded.addAll(record.texts("data", "settings"));
    Map<String, Origin> origins = new HashMap<>();
    for (Experiment experiment : present.withText(text(Outputs.CONFIG)).experiments()) {
      Map<Map<String, String>, String> ids = new HashMap<>();
      for (Row row : experiment.rows()) {
        for (Cell cell : row.parts().stream().map(Row.Part::cell).toList()) {
          // A data file, or the defaults of a user's own test, may have changed since.
          FirstFormat.origin(cell, seed, backend)
              .filter(origin -> recorded.contains(origin.settings()))
              .filter(origin -> recorded.contains(RunRecord.dataSettings(row)))
              .ifPresent(
                  origin -> {
                    origins.put(Ledger.request(cell, seed), origin);
                    ids.putIfAbsent(labels(experiment.kind(), row, cell), origin.id());
                  });
        }
      }
      restore(experiment, ids, store);
    }
    return origins;
  }

  private void restore(
      Experiment experiment, Map<Map<String, String>, String> ids, TrialStore store) {
    Path file = folder.resolve(experiment.name() + TrialsCsv.ENDING);
    String platform = String.join(" or ", record.platforms().values());
    int atOnce =
        AT_ONCE
            .matcher(text(experiment.name() + ".tex"))
            .results()
            .mapToInt(found -> Integer.parseInt(found.group(1)))
            .max()
            .orElse(1);
    if (Files.exists(file)) {
      TrialsCsv.restore(
          file,
          line ->
              Optional.ofNullable(ids.get(labels(experiment.kind(), line)))
                  .map(id -> new TrialsCsv.Provenance(id, platform, atOnce)),
          store);
    }
  }

  /** The cells by which a line of trials named this cell. */
  private static Map<String, String> labels(Kind kind, Row row, Cell cell) {
    Map<String, String> line = new HashMap<>();
    Map<String, String> settings = FirstFormat.settings(cell.method()).orElseThrow();
    put("data", TrialsCsv.asRun(row.data(), cell.source().settings()), line);
    put("method", TrialsCsv.asRun(row.method(), settings), line);
    line.put("dependent", TrialsCsv.isAlternative(cell) ? "1" : "0");
    return labels(kind, line);
  }

  private static Map<String, String> labels(Kind kind, Map<String, String> line) {
    Map<String, String> labels = new HashMap<>(line);
    labels.values().removeIf(String::isEmpty);
    labels
        .keySet()
        .removeIf(
            column ->
                !column.startsWith("data")
                    && !column.startsWith("method")
                    && !(kind == Kind.RATES && column.equals("dependent")));
    return labels;
  }

  private static void put(String side, Row.Label label, Map<String, String> line) {
    line.put(side, label.name());
    label.grid().forEach((name, value) -> line.put(side + "." + name, value));
  }

  private String text(String name) {
    Path file = folder.resolve(name);
    return Files.isRegularFile(file) ? TextFiles.read(file) : "";
  }
}
