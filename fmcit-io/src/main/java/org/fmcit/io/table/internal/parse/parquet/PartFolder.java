package org.fmcit.io.table.internal.parse.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fmcit.InputException;
import org.fmcit.internal.message.Words;
import org.fmcit.io.internal.Sha256;
import org.fmcit.io.internal.text.BinaryFormats;
import org.fmcit.io.internal.text.Input;
import org.fmcit.io.internal.text.Limits;
import org.fmcit.io.internal.text.Remarks;

/** Gathers the files of a table that Spark, Arrow or DuckDB wrote as a folder. */
public final class PartFolder {
  private static final String NO_VALUE = "__HIVE_DEFAULT_PARTITION__";
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final int PADDED_DIGITS = 20;
  private static final int SNIFFED = 64;

  private final Path root;
  private final Map<Path, Map<String, String>> partitions = new LinkedHashMap<>();
  private long size;

  private PartFolder(Path root) {
    this.root = root;
  }

  /** The parts in the order of their names, without the files that start with _ or a dot. */
  public static List<Part> read(Path root, Remarks remarks) {
    if (Files.exists(root.resolve("_delta_log")) || Files.exists(root.resolve(".hoodie"))) {
      throw new InputException(
          root
              + " is a Delta Lake or Hudi table, whose files also hold rows that were deleted."
              + " Write its current rows as plain Parquet.");
    }
    PartFolder folder = new PartFolder(root);
    try {
      folder.gather(root, Map.of());
    } catch (IOException | UncheckedIOException e) {
      throw new InputException("Cannot read the folder " + root + ": " + e.getMessage(), e);
    }
    if (folder.partitions.isEmpty()) {
      throw new InputException(root + " is a folder without Parquet files. Name a file.");
    }
    if (Files.exists(root.resolve("_temporary")) && !Files.exists(root.resolve("_SUCCESS"))) {
      remarks.warnings.add(
          "The job that wrote this folder has not finished, so rows may be lacking."
              + " Wait for its file _SUCCESS, or run it again.");
    }
    List<Part> parts = new ArrayList<>();
    folder.partitions.forEach(
        (file, partition) -> parts.add(new Part(file.toString(), Input.read(file), partition)));
    return parts;
  }

  /** It leaves out the names of the files, since Spark draws them at random. */
  public static String sha256(List<Part> parts) {
    return Sha256.hex(
        parts.stream()
            .map(part -> Sha256.hex(part.bytes()) + part.partition())
            .collect(Collectors.joining("\n")));
  }

  private void gather(Path folder, Map<String, String> partition) throws IOException {
    for (Path entry : entries(folder)) {
      String name = entry.getFileName().toString();
      int split = name.indexOf('=');
      if (split > 0 && Files.isDirectory(entry)) {
        Map<String, String> deeper = new LinkedHashMap<>(partition);
        String value = name.substring(split + 1);
        String key = Words.name(unescaped(name.substring(0, split)));
        if (deeper.put(key, value.equals(NO_VALUE) ? "" : unescaped(value)) != null) {
          throw stray(entry);
        }
        gather(entry, deeper);
      } else if (!name.startsWith("_") && !name.startsWith(".")) {
        if (!isParquet(entry)) {
          throw stray(entry);
        }
        size += Files.size(entry);
        Limits.checkSize(root.toString(), size);
        partitions.put(entry, partition);
      }
    }
  }

  private static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .map(entry -> Map.entry(padded(entry.getFileName().toString()), entry))
          .sorted(
              Map.Entry.<String, Path>comparingByKey()
                  .thenComparing(Map.Entry.comparingByValue(Comparator.naturalOrder())))
          .map(Map.Entry::getValue)
          .toList();
    }
  }

  /** So that part-2 comes before part-10. */
  private static String padded(String name) {
    return DIGITS
        .matcher(name)
        .replaceAll(n -> "0".repeat(Math.max(0, PADDED_DIGITS - n.group().length())) + n.group());
  }

  private static boolean isParquet(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream stream = Files.newInputStream(file)) {
      return BinaryFormats.isParquet(stream.readNBytes(SNIFFED));
    }
  }

  private InputException stray(Path entry) {
    return new InputException(
        root
            + " is a folder, and "
            + Words.quote(root.relativize(entry).toString())
            + " in it is not a Parquet file. Name one file, or a folder that holds only the parts"
            + " of one Parquet table.");
  }

  private static String unescaped(String name) {
    try {
      return URLDecoder.decode(name.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      // Some writers leave a percent sign as it is.
      return name;
    }
  }
}
