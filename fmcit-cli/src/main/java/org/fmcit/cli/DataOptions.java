package org.fmcit.cli;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fmcit.ColumnType;
import org.fmcit.InputException;
import org.fmcit.io.table.LoadedTable;
import org.fmcit.io.table.TableReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The DATA argument and the options that say how to read it. */
final class DataOptions {
  private static final String STANDARD_INPUT = "-";

  @Parameters(
      index = "0",
      paramLabel = "DATA",
      description =
          "The table: CSV or other delimited text, packed or not, xlsx or Parquet; - for standard input.")
  private String data = STANDARD_INPUT;

  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "NAME",
      description = "Use only these columns.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--drop",
      split = ",",
      paramLabel = "NAME",
      description = "Leave these columns out.")
  private List<String> dropped = new ArrayList<>();

  @Option(
      names = "--type",
      paramLabel = "NAME=TYPE",
      description =
          "Read a column as numeric, ordinal or categorical, and keep it. A,B=TYPE sets several.")
  private List<String> types = new ArrayList<>();

  @Option(
      names = "--levels",
      paramLabel = "NAME=LOW,...,HIGH",
      description = "Read a column as ordinal, with these levels.")
  private List<String> levels = new ArrayList<>();

  @Option(
      names = "--missing",
      paramLabel = "MARKER",
      description = "One more marker of a missing cell, such as -999. May be repeated.")
  private List<String> missing = new ArrayList<>();

  @Option(
      names = "--not-missing",
      paramLabel = "TEXT",
      description = "A usual marker that is a value here, such as NA for North America.")
  private List<String> notMissing = new ArrayList<>();

  @Option(
      names = "--drop-incomplete",
      description =
          "Drop rows with a missing cell. By default each test uses the rows complete for its own columns.")
  private boolean dropIncomplete;

  @Option(
      names = "--drop-repeated",
      description = "Drop each row that repeats an earlier one in every column that is used.")
  private boolean dropRepeated;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description = "comma, semicolon, tab, space, pipe or a character. Default: detected.")
  private @Nullable String delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma. Default: detected.")
  private @Nullable String decimal;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Such as windows-1251. Default: UTF-8, UTF-16 or Windows-1252, detected.")
  private @Nullable String encoding;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of a workbook, by name or number.")
  private @Nullable String sheet;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether the first row holds the names. Default: detected.")
  private @Nullable Boolean header;

  @Option(
      names = "--skip-lines",
      paramLabel = "N",
      description = "The number of lines above the table. Default: detected.")
  private @Nullable Integer skippedLines;

  /** The table's file, or nothing for standard input. */
  Optional<Path> file() {
    return data.equals(STANDARD_INPUT) ? Optional.empty() : Optional.of(Path.of(data));
  }

  /** Reads the table. The named columns, such as those of a query, are kept where they can be. */
  LoadedTable read(InputStream standardInput, Collection<String> named) {
    TableReader reader = withContents(withFormat(TableReader.withDefaults())).keeping(named);
    return file().map(reader::read).orElseGet(() -> reader.read(standardInput, "standard input"));
  }

  private TableReader withFormat(TableReader start) {
    TableReader reader = start;
    if (delimiter != null) {
      reader =
          reader.withDelimiter(
              character(
                  "--delimiter", delimiter, "comma, semicolon, tab, space, pipe or one character"));
    }
    if (decimal != null) {
      reader = reader.withDecimalMark(character("--decimal", decimal, "point or comma"));
    }
    if (encoding != null) {
      reader = reader.withEncoding(charset(encoding));
    }
    if (sheet != null) {
      reader = reader.withSheet(sheet);
    }
    if (header != null) {
      reader = reader.withHeader(header);
    }
    return skippedLines == null ? reader : reader.withSkippedLines(skippedLines);
  }

  private TableReader withContents(TableReader start) {
    TableReader reader =
        start
            .withColumns(columns)
            .withoutColumns(dropped)
            .withMissingMarkers(missing)
            .withoutMissingMarkers(notMissing);
    for (String assignment : types) {
      int split = assignment.lastIndexOf('=');
      if (split < 1) {
        throw new InputException(
            "--type takes NAME=TYPE, such as origin=categorical, not '" + assignment + "'.");
      }
      for (String name : assignment.substring(0, split).split(",")) {
        reader = reader.withType(name, type(assignment.substring(split + 1)));
      }
    }
    for (String assignment : levels) {
      String[] parts = assignment.split("=", 2);
      if (parts.length < 2) {
        throw new InputException(
            "--levels takes NAME=LOW,...,HIGH, such as size=S,M,L, not '" + assignment + "'.");
      }
      reader =
          reader.withLevels(
              parts[0], Arrays.stream(parts[1].split(",")).map(String::strip).toList());
    }
    reader = dropRepeated ? reader.droppingRepeatedRows() : reader;
    return dropIncomplete ? reader.droppingIncompleteRows() : reader;
  }

  private static ColumnType type(String name) {
    try {
      return ColumnType.valueOf(name.strip().toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw InputException.unknown(
          "column type", name, List.of("numeric", "ordinal", "categorical"));
    }
  }

  private static char character(String option, String value, String choices) {
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "comma" -> ',';
      case "semicolon" -> ';';
      case "tab", "\\t" -> '\t';
      case "space", "whitespace" -> ' ';
      case "pipe" -> '|';
      case "point", "dot" -> '.';
      default -> {
        if (value.length() != 1) {
          throw new InputException(option + " takes " + choices + ", not '" + value + "'.");
        }
        yield value.charAt(0);
      }
    };
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw InputException.unknown("encoding", name, Charset.availableCharsets().keySet());
    }
  }
}
