package org.fmcit.bench.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.fmcit.InputException;
import org.fmcit.bench.internal.run.Cell;
import org.fmcit.bench.internal.run.Outcome;
import org.fmcit.bench.internal.run.Timing;
import org.fmcit.io.internal.AtomicFiles;
import org.fmcit.io.internal.Sha256;

/**
 * The finished trials of one seed and backend: a file for each cell, named by the cell's contents.
 * A trial is one appended line that ends in a checksum, so a line that a kill cut short is skipped.
 * A later line replaces an earlier one of the same trial.
 */
public final class TrialStore {
  static final int FORMAT = 1;

  private final Path folder;
  private final String scope;
  private final Map<Cell, Path> files = new HashMap<>();
  private final Map<Path, SortedMap<Integer, Outcome>> loaded = new HashMap<>();

  public TrialStore(Path folder, long seed, String backend) {
    this.folder = folder;
    this.scope = FORMAT + "\n" + seed + "\n" + backend + "\n";
    AtomicFiles.createFolder(folder);
    Path format = folder.resolve("format");
    if (!Files.exists(format)) {
      AtomicFiles.write(folder.resolve(".gitignore"), "*\n");
      AtomicFiles.write(format, FORMAT + "\n");
    } else if (!read(format).strip().equals(Integer.toString(FORMAT))) {
      throw new InputException(
          "The trials in "
              + folder
              + " are not in format "
              + FORMAT
              + "; a newer fmcit may have written them. Upgrade, or choose another --out.");
    }
  }

  /** The stored trials numbered below {@code limit}, by number. */
  public synchronized SortedMap<Integer, Outcome> trials(Cell cell, int limit) {
    return new TreeMap<>(all(cell).headMap(limit));
  }

  public synchronized Optional<Outcome> trial(Cell cell, int number) {
    return Optional.ofNullable(all(cell).get(number));
  }

  public synchronized void add(Cell cell, int number, Outcome outcome) {
    SortedMap<Integer, Outcome> trials = all(cell);
    String line = format(number, outcome);
    try {
      // The line feed comes first, so that a cut line never spoils the next one.
      byte[] bytes = ("\n" + line + "\t" + checksum(line)).getBytes(UTF_8);
      Files.write(file(cell), bytes, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw trouble(e);
    }
    trials.put(number, outcome);
  }

  public synchronized void discard(Cell cell) {
    try {
      Files.deleteIfExists(file(cell));
    } catch (IOException e) {
      throw trouble(e);
    }
    loaded.remove(file(cell));
  }

  private Path file(Cell cell) {
    return files.computeIfAbsent(
        cell, c -> folder.resolve(Sha256.hex(scope + c.key()).substring(0, 32) + ".tsv"));
  }

  private SortedMap<Integer, Outcome> all(Cell cell) {
    return loaded.computeIfAbsent(file(cell), this::load);
  }

  private SortedMap<Integer, Outcome> load(Path file) {
    SortedMap<Integer, Outcome> trials = new TreeMap<>();
    if (Files.exists(file)) {
      for (String line : read(file).lines().toList()) {
        int end = line.lastIndexOf('\t');
        if (end > 0 && line.substring(end + 1).equals(checksum(line.substring(0, end)))) {
          String[] fields = line.split("\t", -1);
          trials.put(Integer.parseInt(fields[0]), parse(fields));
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
