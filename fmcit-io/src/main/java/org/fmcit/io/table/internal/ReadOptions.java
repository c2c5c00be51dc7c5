package org.fmcit.io.table.internal;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fmcit.ColumnType;
import org.jspecify.annotations.Nullable;

/** The state of a {@code TableReader}, which changes only fresh copies. Null means "detect". */
public final class ReadOptions {
  public @Nullable Character delimiter;
  public @Nullable Character decimalMark;
  public @Nullable Charset encoding;
  public @Nullable String sheet;
  public @Nullable Boolean header;
  public @Nullable Integer skippedLines;
  public List<String> missingMarkers = List.of();
  public List<String> plainValues = List.of();
  public List<String> chosen = List.of();
  public List<String> dropped = List.of();
  public Set<String> kept = Set.of();
  public Map<String, ColumnType> types = Map.of();
  public Map<String, List<String>> levels = Map.of();
  public boolean completeRowsOnly;
  public boolean distinctRowsOnly;

  /** Whether the user made a column categorical or ordinal. */
  public boolean isLabelled(String column) {
    return types.getOrDefault(column, ColumnType.NUMERIC) != ColumnType.NUMERIC;
  }

  /** Whether the user named a column, which is then not left out without need. */
  public boolean isNamed(String column) {
    return types.containsKey(column) || kept.contains(column) || chosen.contains(column);
  }

  public ReadOptions copy() {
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
    copy.distinctRowsOnly = distinctRowsOnly;
    return copy;
  }
}
