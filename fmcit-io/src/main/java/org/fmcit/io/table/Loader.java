package org.fmcit.io.table;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.fmcit.Column;
import org.fmcit.DataSet;

/** Takes bytes to a data set. */
final class Loader {
  private static final Set<String> MISSING = Set.of("", "NA", "NaN", "*", "?");

  private Loader() {}

  static LoadedTable load(String source, Supplier<byte[]> input, ReadOptions options) {
    byte[] bytes = input.get();
    TextTable table = TextTable.parse(TextFiles.decode(bytes), source);
    List<Column> columns = new ArrayList<>();
    List<TableSummary.Variable> variables = new ArrayList<>();
    for (int i = 0; i < table.header().size(); i++) {
      int index = i;
      String name = table.header().get(i);
      if (!options.dropped.contains(name)) {
        Column c = column(name, table.rows().stream().map(row -> row.cells().get(index)).toList());
        columns.add(c);
        variables.add(
            new TableSummary.Variable(name, c.type(), c.levels().size(), c.missingCount()));
      }
    }
    int rows = table.rows().size();
    return new LoadedTable(
        DataSet.of(columns),
        new TableSummary(
            source, sha256(bytes), "UTF-8", rows, variables, List.of(), List.of(), List.of()));
  }

  private static Column column(String name, List<String> cells) {
    try {
      return Column.numeric(
          name,
          cells.stream()
              .mapToDouble(c -> MISSING.contains(c) ? Double.NaN : Double.parseDouble(c))
              .toArray());
    } catch (NumberFormatException e) {
      List<String> levels =
          cells.stream().filter(c -> !MISSING.contains(c)).distinct().sorted().toList();
      return Column.categorical(name, cells.stream().mapToInt(levels::indexOf).toArray(), levels);
    }
  }

  private static String sha256(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256.", e);
    }
  }
}
