package org.fmcit.io.table;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fmcit.ColumnType;
import org.jspecify.annotations.Nullable;

/** The state of a {@link TableReader}, which changes only fresh copies. Null means "detect". */
final class ReadOptions {
  @Nullable Character delimiter;
  @Nullable Character decimalMark;
  @Nullable Charset encoding;
  @Nullable String sheet;
  @Nullable Boolean header;
  @Nullable Integer skippedLines;
  List<String> missingMarkers = List.of();
  List<String> plainValues = List.of();
  List<String> chosen = List.of();
  List<String> dropped = List.of();
  Set<String> kept = Set.of();
  Map<String, ColumnType> types = Map.of();
  Map<String, List<String>> levels = Map.of();
  boolean completeRowsOnly;

  /** Whether the user made a column categorical or ordinal. */
  boolean isLabelled(String column) {
    return types.getOrDefault(column, ColumnType.NUMERIC) != ColumnType.NUMERIC;
  }

  /** Whether the user named a column, which is then not left out without need. */
  boolean isNamed(String column) {
    return types.containsKey(column) || kept.contains(column) || chosen.contains(column);
  }

  ReadOptions copy() {
    ReadOptions copy = new ReadOptions();
    copy.delimiter = delimiter;
    copy.decimalMark = decimalMark;
    copy.encoding = encoding;
    copy.sheet = sheet;
    copy.header = header;
    copy.skippedLines = skippedLines;
    copy.missingMarkers = missingMarkers;
    copy.plainValues = plainValues;
    copy.chosen = chosen;
    copy.dropped = dropped;
    copy.kept = kept;
    copy.types = types;
    copy.levels = levels;
    copy.completeRowsOnly = completeRowsOnly;
    return copy;
  }
}
