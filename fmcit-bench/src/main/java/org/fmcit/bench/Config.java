package org.fmcit.bench;

import java.nio.file.Path;
import java.util.Map;
import org.fmcit.InputException;
import org.fmcit.bench.internal.config.ConfigFile;

/**
 * A YAML file of experiments, read and checked in full: whatever is wrong with it is refused here,
 * with its line. The keys are described in docs/experiments.md.
 */
public final class Config {
  private final ConfigFile file;

  private Config(ConfigFile file) {
    this.file = file;
  }

  /**
   * Reads a config. The data files that it names are looked for beside it.
   *
   * @throws InputException if the config or its data cannot be read, or if it has an unknown key,
   *     an impossible value or a newer format
   */
  public static Config load(Path file) {
    return load(file, Map.of());
  }

  /**
   * Reads a config, with other paths for its data files and folders.
   *
   * @param dataFiles paths by the name of a data entry; the name may be "" if only one is required
   * @throws InputException as {@link #load(Path)} does, and for a name that the config lacks
   */
  public static Config load(Path file, Map<String, Path> dataFiles) {
    return new Config(ConfigFile.read(file, dataFiles));
  }

  /** The file's name without its extension, which is also the folder of its results. */
  public String name() {
    return file.name();
  }

  ConfigFile file() {
    return file;
  }
}
