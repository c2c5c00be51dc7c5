package org.fmcit.bench.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.fmcit.InputException;
import org.fmcit.bench.internal.run.Outcome;
import org.fmcit.bench.internal.run.Timing;
import org.fmcit.io.internal.AtomicFiles;

/**
 * Finished trials: a file for each cell, named by its id. A trial is one appended line that ends in
 * a checksum, so a line that a kill cut short is skipped. A later line replaces an earlier one of
 * the same trial. Files of {@link FirstFormat} have the same lines, and stay beside the others.
 */
public final class TrialStore {
  private static final int FORMAT = 2;
  private static final String DISCARDED = "discarded";

  private final Path folder;
  private final Map<String, SortedMap<Integer, Outcome>> loaded = new HashMap<>();
  private final Set<String> discarded = new HashSet<>();

  public TrialStore(Path folder) {
    this.folder = folder;
    AtomicFiles.createFolder(folder);
    Path format = folder.resolve("format");
    boolean wasThere = Files.exists(format);
    String found = wasThere ? read(format).strip() : "";
    if (wasThere && !List.of("1", Integer.toString(FORMAT)).contains(found)) {
      throw new InputException(
          ("The trials in " + folder + " are not in format " + FORMAT + "; a newer fmcit may have")
              + " written them. Upgrade, or choose another folder for the output.");
    }
    if (!wasThere && !Files.exists(folder.resolve(".gitignore"))) {
      AtomicFiles.write(folder.resolve(".gitignore"), "*\n");
    }
    if (!found.equals(Integer.toString(FORMAT))) {
      AtomicFiles.write(format, FORMAT + "\n");
    }
  }

  public static boolean isId(String text) {
    return text.matches("[0-9a-f]{16,32}");
  }

  /** Whether any cell has a file here. */
  public boolean hasTrials() {
    String[] names = folder.toFile().list((parent, name) -> name.endsWith(".tsv"));
    return names != null && names.length > 0;
  }

  /** The stored trials numbered below {@code limit}, by number. */
  synchronized SortedMap<Integer, Outcome> trials(String id, int limit) {
    return new TreeMap<>(all(id).headMap(limit));
  }

  synchronized Optional<Outcome> trial(String id, int number) {
    return Optional.ofNullable(all(id).get(number));
  }

  synchronized void add(String id, int number, Outcome outcome) {
    append(id, Map.of(number, outcome));
  }

  /**
   * Takes in trials from elsewhere, except those of a discarded cell. One that it has is replaced
   * only for the sake of an uncontended time, since the outputs of two configs may both list it.
   */
  public synchronized void adopt(String id, SortedMap<Integer, Outcome> trials) {
    SortedMap<Integer, Outcome> lacking = new TreeMap<>(trials);
    all(id)
        .forEach(
            (number, known) ->
                lacking.computeIfPresent(number, (n, copy) -> addsTime(copy, known) ? copy : null));
    if (!lacking.isEmpty() && !wasDiscarded(id)) {
      append(id, lacking);
    }
  }

  private static boolean addsTime(Outcome copy, Outcome known) {
    return copy.timing().uncontended()
        && !known.timing().uncontended()
        && !known.isContradictedBy(copy);
  }

  /** Leaves a mark in place of the trials, so that their copies elsewhere do not come back. */
  synchronized void discard(String id) {
    AtomicFiles.write(file(id), DISCARDED);
    loaded.remove(id);
  }

  synchronized boolean wasDiscarded(String id) {
    all(id);
    return discarded.contains(id);
  }

  private void append(String id, Map<Integer, Outcome> trials) {
    SortedMap<Integer, Outcome> known = all(id);
    StringBuilder text = new StringBuilder();
    trials.forEach(
        (number, outcome) -> {
          String line = format(number, outcome);
          // The line feed comes first, so that a cut line never spoils the next one.
          text.append('\n').append(line).append('\t').append(checksum(line));
        });
    try {
      byte[] bytes = text.toString().getBytes(UTF_8);
      Files.write(file(id), bytes, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw trouble(e);
    }
    trials.forEach((number, outcome) -> known.put(number, FirstFormat.marked(id, outcome)));
  }

  private Path file(String id) {
    return folder.resolve(id + ".tsv");
  }

  private SortedMap<Integer, Outcome> all(String id) {
    return loaded.computeIfAbsent(id, this::load);
  }

  private SortedMap<Integer, Outcome> load(String id) {
    Path file = file(id);
    SortedMap<Integer, Outcome> trials = new TreeMap<>();
    if (Files.exists(file)) {
      for (String line : read(file).lines().toList()) {
        if (line.equals(DISCARDED)) {
          discarded.add(id);
        }
        int end = line.lastIndexOf('\t');
        if (end > 0 && line.substring(end + 1).equals(checksum(line.substring(0, end)))) {
          String[] fields = line.split("\t", -1);
          trials.put(Integer.parseInt(fields[0]), FirstFormat.marked(id, parse(fields)));
        }
      }
    }
    return trials;
  }

  private static String format(int number, Outcome outcome) {
    Timing timing = outcome.timing();
    return String.join(
        "\t",
        Integer.toString(number),
        outcome.values().stream().map(Object::toString).collect(Collectors.joining(",")),
        outcome.error(),
        Double.toString(timing.seconds()),
        Integer.toString(timing.threads()),
        Integer.toString(timing.atOnce()),
        Boolean.toString(timing.uncontended()),
        outcome.platform());
  }

  private static Outcome parse(String[] fields) {
    List<Double> values =
        fields[1].isEmpty()
            ? List.of()
            : Arrays.stream(fields[1].split(",")).map(Double::valueOf).toList();
    Timing timing =
        new Timing(
            Double.parseDouble(fields[3]),
            Integer.parseInt(fields[4]),
            Integer.parseInt(fields[5]),
            Boolean.parseBoolean(fields[6]));
    return new Outcome(values, fields[2], timing, fields[7]);
  }

  private static String checksum(String line) {
    CRC32 crc = new CRC32();
    crc.update(line.getBytes(UTF_8));
    return Long.toHexString(crc.getValue());
  }

  private String read(Path file) {
    try {
      // Not Files.readString, which refuses a character that was cut in half.
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw trouble(e);
    }
  }

  private InputException trouble(IOException cause) {
    return new InputException(
        "Cannot use the trials in "
            + folder
            + " ("
            + cause.getMessage()
            + "). Check the free space and the permissions, then run the command again.",
        cause);
  }
}
