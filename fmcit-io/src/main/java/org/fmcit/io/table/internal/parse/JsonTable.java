package org.fmcit.io.table.internal.parse;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fmcit.ColumnType;
import org.fmcit.InputException;
import org.fmcit.internal.message.Words;
import org.fmcit.io.internal.Json;
import org.fmcit.io.internal.JsonInput;
import org.fmcit.io.internal.text.Grid;
import org.fmcit.io.table.internal.ReadOptions;

/**
 * The format fmcit-table, in which a program hands over a table that it holds in memory. No layout
 * is guessed, and only null or "" is a missing cell.
 *
 * @param options the caller's, with what the table says about its columns
 */
public record JsonTable(Frame frame, ReadOptions options) {
  private static final int VERSION = 1;
  private static final int SIGNATURE_BYTES = 64;
  private static final Pattern SIGNATURE =
      Pattern.compile("\\s*\\{\\s*\"format\"\\s*:\\s*\"fmcit-table\"");

  /** Whether the bytes start as this format does. */
  public static boolean recognises(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, SIGNATURE_BYTES), ISO_8859_1);
    return SIGNATURE.matcher(start).lookingAt();
  }

  /** Reads the table. A type that the caller chose overrides the one that is stored. */
  public static JsonTable read(byte[] bytes, ReadOptions chosen, String source) {
    ReadOptions options = chosen.copy();
    options.plainValues = MissingMarkers.USUAL;
    options.types = new LinkedHashMap<>(chosen.types);
    options.levels = new LinkedHashMap<>(chosen.levels);
    options.kept = new HashSet<>(chosen.kept);
    options.dropped = new ArrayList<>(chosen.dropped);
    List<String> names = new ArrayList<>();
    Grid grid = new Grid(source, true, bytes.length);
    try (JsonParser json = Json.FACTORY.createParser(bytes)) {
      JsonInput input = new JsonInput(json, source);
      json.nextToken();
      input.fields(
          field -> {
            switch (field) {
              case "version" -> requireVersion(json.getIntValue(), source);
              case "columns" -> input.items(() -> names.add(column(input, options)));
              case "rows" -> rows(input, names.size(), grid);
              default -> json.skipChildren();
            }
          });
      input.end();
    } catch (IOException e) {
      throw JsonInput.malformed(source, e);
    }
    if (grid.rows() == 0) {
      throw new InputException("There are no rows of data in " + source + ".");
    }
    return new JsonTable(
        new Frame(grid, names, IntStream.range(0, grid.rows()).toArray()), options);
  }

  private static void requireVersion(int version, String source) {
    if (version > VERSION) {
      throw new InputException(source + " was written for a newer fmcit. Update fmcit.");
    }
  }

  private static final class Declared {
    String name = "";
    String type = "";
    List<String> levels = List.of();
    boolean keep;
    boolean drop;
  }

  private static String column(JsonInput input, ReadOptions options) throws IOException {
    Declared column = new Declared();
    input.fields(
        field -> {
          switch (field) {
            case "name" -> column.name = Words.name(input.text());
            case "type" -> column.type = input.text();
            case "levels" -> column.levels = input.texts().stream().map(Words::normal).toList();
            case "keep" -> column.keep = input.json().getBooleanValue();
            case "drop" -> column.drop = input.json().getBooleanValue();
            default -> input.json().skipChildren();
          }
        });
    if (new HashSet<>(column.levels).size() < column.levels.size()) {
      throw input.refusal("the levels of " + Words.quote(column.name) + " name one level twice");
    }
    if (column.keep) {
      options.kept.add(column.name);
    }
    if (column.drop) {
      options.dropped.add(column.name);
    }
    if (!column.type.isEmpty() && !options.types.containsKey(column.name)) {
      options.types.put(column.name, type(column.type));
      if (!column.levels.isEmpty()) {
        options.levels.put(column.name, column.levels);
      }
    }
    return column.name;
  }

  private static ColumnType type(String name) {
    return switch (name) {
      case "numeric" -> ColumnType.NUMERIC;
      case "ordinal" -> ColumnType.ORDINAL;
      case "categorical" -> ColumnType.CATEGORICAL;
      default ->
          throw InputException.unknown(
              "column type", name, List.of("numeric", "ordinal", "categorical"));
    };
  }

  private static void rows(JsonInput input, int width, Grid grid) throws IOException {
    int[] row = {0};
    input.items(
        () -> {
          row[0]++;
          int cells = input.items(() -> cell(input, grid));
          if (cells != width) {
            throw input.refusal(
                "row " + row[0] + " has " + cells + " cells for the " + width + " columns above");
          }
          grid.endRow(row[0]);
        });
  }

  private static void cell(JsonInput input, Grid grid) throws IOException {
    JsonToken token = input.json().currentToken();
    if (token.isNumeric()) {
      grid.addTyped(input.json().getText());
    } else if (token.isScalarValue()) {
      grid.add(token == JsonToken.VALUE_NULL ? "" : input.json().getText());
    } else {
      throw input.refusal("a cell must be a number, text, true, false or null");
    }
  }
}
