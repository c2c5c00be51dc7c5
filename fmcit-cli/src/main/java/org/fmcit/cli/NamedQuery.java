package org.fmcit.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fmcit.CiTest;
import org.fmcit.InputException;
import org.fmcit.Query;
import org.fmcit.internal.message.TooFewRows;
import org.fmcit.io.internal.text.TextTable;
import org.fmcit.io.table.LoadedTable;

/**
 * A query as the user wrote it.
 *
 * @param given the conditioning set, separated by commas
 * @param place what a message about this query starts with, such as its file and line
 */
record NamedQuery(String x, String y, String given, String place) {
  /** Reads a table with the columns x, y and given; others are ignored. */
  static List<NamedQuery> readAll(Path file) {
    TextTable table = TextTable.read(file);
    int x = column(table, "x", file);
    int y = column(table, "y", file);
    int given = column(table, "given", file);
    return table.rows().stream()
        .map(
            row ->
                new NamedQuery(
                    row.cells().get(x),
                    row.cells().get(y),
                    row.cells().get(given),
                    file + ", line " + row.line() + ": "))
        .toList();
  }

  private static int column(TextTable table, String name, Path file) {
    int index = table.header().indexOf(name);
    if (index < 0) {
      index = table.header().stream().map(h -> h.toLowerCase(Locale.ROOT)).toList().indexOf(name);
    }
    if (index < 0) {
      throw new InputException(
          file
              + " has no column '"
              + name
              + "'. A query file starts with the header x, y, given, separated by tabs.");
    }
    return index;
  }

  /** The names that the query may mean, before the table is known. */
  Stream<String> mentions() {
    return Stream.concat(Stream.of(x, y), givenAmong(List.of()).stream());
  }

  /** The names in the set. A column whose own name has commas is recognised as one. */
  List<String> givenAmong(Collection<String> columns) {
    List<String> pieces = Arrays.asList(given.split(",", -1));
    List<String> names = new ArrayList<>();
    int start = 0;
    while (start < pieces.size()) {
      int end = start + 1;
      String name = pieces.get(start).strip();
      for (int last = end; !columns.contains(name) && last < pieces.size(); last++) {
        String joined = String.join(",", pieces.subList(start, last + 1)).strip();
        if (columns.contains(joined)) {
          name = joined;
          end = last + 1;
        }
      }
      if (!name.isEmpty()) {
        names.add(name);
      }
      start = end;
    }
    return names;
  }

  /** The query by index, or a refusal that says where it was written. */
  Query resolve(LoadedTable table, CiTest test) {
    try {
      Query query = table.query(x, y, givenAmong(table.data().names()).toArray(String[]::new));
      TooFewRows.check(test, table.data(), query.givenCount());
      return query;
    } catch (InputException e) {
      throw new InputException(place + e.getMessage(), e);
    }
  }
}
