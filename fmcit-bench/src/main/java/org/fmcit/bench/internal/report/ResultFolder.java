package org.fmcit.bench.internal.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.fmcit.InputException;
import org.fmcit.ProgressListener;
import org.fmcit.bench.internal.config.ConfigFile;
import org.fmcit.bench.internal.store.Origin;
import org.fmcit.bench.internal.store.TrialStore;
import org.fmcit.io.internal.AtomicFiles;

/** The folder of one config's results, in which only the files that its record lists are ours. */
public final class ResultFolder {
  private final Path folder;
  private final ConfigFile config;
  private final Optional<RunRecord> record;
  private final Set<String> earlier = new TreeSet<>();

  /** Refuses a folder in which an output would replace an input or any file that is not ours. */
  public ResultFolder(Path folder, ConfigFile config) {
    this.folder = folder;
    this.config = config;
    record = RunRecord.in(folder);
    record.ifPresent(
        r -> earlier.addAll(r.format() == 1 ? new FirstOutputs(folder, r).files() : r.files()));
    earlier.removeIf(name -> !name.matches("[\\w-][\\w.-]*") || !isPlainFile(name));
    checkNames();
  }

  /**
   * Gives the store the trials that the outputs list and it lacks, as in a fresh clone.
   *
   * @return what the outputs show, by request
   */
  public Map<String, Origin> restore(TrialStore store, ProgressListener listener) {
    if (record.isEmpty()) {
      return Map.of();
    }
    RunRecord found = record.get();
    if (found.format() == 1) {
      return restoreFirstFormat(found, store, listener);
    }
    Map<String, String> platforms = found.platforms();
    for (String name : earlier) {
      if (name.endsWith(TrialsCsv.ENDING)) {
        TrialsCsv.restore(file(name), line -> TrialsCsv.provenance(line, platforms), store);
      }
    }
    return found.origins();
  }

  private Map<String, Origin> restoreFirstFormat(
      RunRecord found, TrialStore store, ProgressListener listener) {
    boolean hadTrials = store.hasTrials();
    try {
      return new FirstOutputs(folder, found).restore(config, store);
    } catch (InputException e) {
      if (hadTrials) {
        listener.warning("Only the store's trials are kept from " + folder + ". " + e.getMessage());
        return Map.of();
      }
      throw new InputException(
          "The trials in "
              + folder
              + " cannot be read, and a run would replace them. Mend that, or choose another"
              + " folder for the output. "
              + e.getMessage(),
          e);
    }
  }

  /** A file may also have come while the trials ran. */
  void checkNames() {
    for (String name : Outputs.names(config)) {
      AtomicFiles.refuseToOverwrite(file(name), config.inputs());
      if (Files.exists(file(name), LinkOption.NOFOLLOW_LINKS) && !earlier.contains(name)) {
        throw new InputException(
            file(name)
                + " is in the way, and it is not the output of an earlier run. Move it, or choose"
                + " another folder for the output.");
      }
    }
  }

  /** The names of the files of ours that the folder held at the start. */
  Set<String> earlierFiles() {
    return new TreeSet<>(earlier);
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  /** Removes an earlier output, unless the config now reads it. Returns whether it did. */
  boolean remove(String name) {
    try {
      for (Path input : config.inputs()) {
        if (Files.exists(input) && isPlainFile(name) && Files.isSameFile(input, file(name))) {
          return false;
        }
      }
      return Files.deleteIfExists(file(name));
    } catch (IOException e) {
      throw new InputException("Cannot remove " + file(name) + ". Close it, and run again.", e);
    }
  }

  private boolean isPlainFile(String name) {
    return Files.isRegularFile(file(name), LinkOption.NOFOLLOW_LINKS);
  }
}
