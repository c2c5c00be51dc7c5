package org.fmcit.bench.internal.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fmcit.Context;
import org.fmcit.TestRegistry;
import org.fmcit.io.internal.text.TextFiles;

/** The contents of a config, checked in full, with the data that it names. */
public final class ConfigFile {
  /** The newest format that this version reads. */
  static final int FORMAT = 1;

  private static final List<String> KEYS =
      List.of(
          "format",
          "title",
          "notes",
          "seed",
          "trials",
          "power-trials",
          "alpha",
          "trial-threads",
          "experiments");

  private final Path file;
  private final Map<String, Path> dataFiles;
  private final String name;
  private final String text;
  private final String title;
  private final String notes;
  private final long seed;
  private final int trialThreads;
  private final List<Experiment> experiments = new ArrayList<>();
  private final DataReader files;

  private ConfigFile(Path file, String text, Map<String, Path> dataFiles) {
    this.file = file;
    this.text = text;
    this.dataFiles = Map.copyOf(dataFiles);
    Entry root = Entry.parse(file.toString(), text);
    if (root.find("format").map(e -> e.integer(1, Integer.MAX_VALUE)).orElse(FORMAT) > FORMAT) {
      throw root.get("format")
          .refusal("This fmcit reads configs up to format " + FORMAT + ". Install a newer one.");
    }
    root.allow(KEYS);
    root.get("format");
    root.find("trials").ifPresent(ExperimentReader::trials);
    root.find("power-trials").ifPresent(ExperimentReader::trials);
    root.find("alpha").ifPresent(Entry::fraction);
    String stem = String.valueOf(file.getFileName()).replaceAll("^\\.+|\\.[^.]*$", "");
    name = stem.isEmpty() ? "config" : stem;
    title = root.textOr("title", name);
    notes = root.textOr("notes", "");
    seed = root.find("seed").map(ConfigFile::seed).orElse(Context.DEFAULT_SEED);
    trialThreads = root.find("trial-threads").map(ConfigFile::threads).orElse(1);
    files = new DataReader(file, this.dataFiles);
    ExperimentReader reader = new ExperimentReader(root, TestRegistry.load(), files);
    for (Entry entry : root.get("experiments").someItems()) {
      Experiment experiment = reader.read(entry);
      if (experiments.stream().anyMatch(other -> other.name().equals(experiment.name()))) {
        throw entry.refusal("Two experiments are named '" + experiment.name() + "'. Rename one.");
      }
      experiments.add(experiment);
    }
  }

  public static ConfigFile read(Path file, Map<String, Path> dataFiles) {
    ConfigFile config = new ConfigFile(file, TextFiles.read(file), dataFiles);
    config.files.checkPathsWereUsed();
    return config;
  }

  /** An earlier text of the same file, on the same data files. */
  public ConfigFile withText(String earlier) {
    return earlier.equals(text) ? this : new ConfigFile(file, earlier, dataFiles);
  }

  /** The file's name without its extension, which is also the folder of its results. */
  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  public String title() {
    return title;
  }

  public String notes() {
    return notes;
  }

  public long seed() {
    return seed;
  }

  public int trialThreads() {
    return trialThreads;
  }

  public List<Experiment> experiments() {
    return List.copyOf(experiments);
  }

  public List<Path> inputs() {
    return files.inputs();
  }

  public List<String> dataNotes() {
    return files.notes();
  }

  public static long seed(Entry entry) {
    if (!entry.text().matches("-?[0-9]{1,18}")) {
      throw entry.refusal("The seed must be a whole number of up to 18 digits.");
    }
    return Long.parseLong(entry.text());
  }

  private static int threads(Entry entry) {
    return entry.text().equals("all") ? Integer.MAX_VALUE : entry.integer(1, Integer.MAX_VALUE);
  }
}
