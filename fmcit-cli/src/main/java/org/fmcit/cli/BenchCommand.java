package org.fmcit.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fmcit.InputException;
import org.fmcit.bench.Bench;
import org.fmcit.bench.Config;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bench",
    description = {
      "Run the experiments of a YAML config, and write their tables and plots.",
      "Each trial is stored as it finishes, so the same command resumes an interrupted run."
    },
    footer = {
      "  fmcit bench paper-configs/quick.yaml",
      "  fmcit bench paper-configs/table1.yaml --method fmcit,kcit --where conditions=10 --trials 20"
    })
final class BenchCommand implements Runnable {
  @Parameters(
      paramLabel = "CONFIG",
      description = "A YAML file, or the name of one in paper-configs.")
  Path config = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Holds the stored trials and a folder for each config (results).")
  Path out = Path.of("results");

  @Option(
      names = "--data",
      paramLabel = "[NAME=]PATH",
      description = "Where a data file or folder of the config is.")
  List<String> data = new ArrayList<>();

  @Option(names = "--method", paramLabel = "NAME", split = ",", description = "Run only these.")
  List<String> methods = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "KEY=A,B",
      description = "Run only the rows with these values of experiment, data or a setting.")
  List<String> choices = new ArrayList<>();

  @Option(names = "--trials", paramLabel = "N", description = "Run only the first N of each cell.")
  @Nullable Integer trials;

  @Option(names = "--minutes", paramLabel = "M", description = "Start no trial after this long.")
  @Nullable Double minutes;

  @Option(
      names = "--trial-threads",
      paramLabel = "N",
      description = "The threads of each trial (as in the config, else 1).")
  @Nullable Integer trialThreads;

  @Option(names = "--tables-only", description = "Only rewrite the outputs from the stored trials.")
  boolean tablesOnly;

  @Option(
      names = "--retime",
      paramLabel = "N",
      description =
          "Only rerun, one at a time, those of the first N trials of each cell that other work"
              + " competed with.")
  @Nullable Integer retime;

  @Option(names = "--retry-failed", description = "Run the failed trials again.")
  boolean retryFailed;

  @Option(
      names = "--discard",
      paramLabel = "METHOD",
      split = ",",
      description = "First delete this method's stored trials, as when its code has changed.")
  List<String> discarded = new ArrayList<>();

  @Mixin SparkOption spark = new SparkOption();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public void run() {
    // Plots go to files, and a stale DISPLAY must not stop them.
    System.setProperty("java.awt.headless", "true");
    if (tablesOnly && (retime != null || retryFailed)) {
      throw new InputException(
          "--tables-only runs nothing. Leave out --retime and --retry-failed.");
    }
    if (retime != null && spark.isChosen()) {
      throw new InputException("--retime measures this machine. Run it without Spark.");
    }
    Config loaded = Config.load(configFile(), dataFiles());
    String tables = plan(loaded).run(out, common.context());
    common.out().print(tables);
    common.out().flush();
    common.note("Wrote " + out.resolve(loaded.name()) + ".");
  }

  private Bench plan(Config loaded) {
    Bench bench =
        Bench.of(loaded).with("tables-only", tablesOnly).with("retry-failed", retryFailed);
    Map<String, @Nullable Number> limits = new LinkedHashMap<>();
    limits.put("trials", trials);
    limits.put("minutes", minutes);
    limits.put("trial-threads", trialThreads);
    limits.put("retime", retime);
    for (Map.Entry<String, @Nullable Number> limit : limits.entrySet()) {
      Number value = limit.getValue();
      bench = value == null ? bench : bench.with(limit.getKey(), value);
    }
    for (String choice : choices) {
      String[] sides = choice.split("=", 2);
      if (sides.length < 2) {
        throw new InputException("Write --where as KEY=A,B, not as '" + choice + "'.");
      }
      bench = bench.where(sides[0].strip(), List.of(sides[1].split(",", -1)));
    }
    bench = methods.isEmpty() ? bench : bench.where("method", methods);
    bench = common.seed().isPresent() ? bench.withSeed(common.seed().getAsLong()) : bench;
    return bench.discarding(discarded).withRunner(spark.runner());
  }

  private Path configFile() {
    if (Files.isRegularFile(config) || config.getNameCount() > 1) {
      return config;
    }
    Path named = Path.of("paper-configs", config.toString().replaceFirst("(\\.yaml)?$", ".yaml"));
    return Files.isRegularFile(named) ? named : config;
  }

  private Map<String, Path> dataFiles() {
    Map<String, Path> paths = new HashMap<>();
    for (String given : data) {
      int equals = Files.exists(Path.of(given)) ? -1 : given.indexOf('=');
      if (paths.put(given.substring(0, Math.max(0, equals)), Path.of(given.substring(equals + 1)))
          != null) {
        throw new InputException("--data is given twice for one file. Write NAME=PATH for each.");
      }
    }
    return paths;
  }
}
