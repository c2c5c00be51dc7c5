package org.fmcit.io.table.internal.parse.parquet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.RowGroup;
import org.fmcit.InputException;
import org.fmcit.internal.Phrases;
import org.fmcit.internal.message.Remedy;
import org.fmcit.internal.message.Words;
import org.fmcit.io.internal.text.Grid;
import org.fmcit.io.internal.text.Limits;
import org.fmcit.io.table.internal.parse.StoredType;
import org.fmcit.io.table.internal.parse.StoredType.Kind;

/** One flat column through all the files and row groups of a table, and what they say about it. */
final class TableColumn {
  final String name;
  private final Set<List<String>> orders = new LinkedHashSet<>();
  private Kind kind = Kind.VALUES;
  private boolean text;
  private boolean duration;

  TableColumn(String name) {
    this.name = name;
  }

  /** Refuses what cannot be read, and returns a lower bound on the bytes of its cells in a file. */
  long check(ParquetFile file) {
    Field field = file.field(name);
    if (field == null) {
      return file.rows();
    }
    long unpacked = 0;
    for (RowGroup group : file.rowGroups()) {
      if (group.getNum_rows() > 0) {
        ColumnChunk chunk = group.getColumns().get(field.chunk());
        check(chunk, file.part);
        long size = chunk.getMeta_data().getTotal_uncompressed_size();
        unpacked += Math.max(0, Math.min(size, Limits.BYTES + 1L));
      }
    }
    boolean doubles = CellType.of(field, file.part).form() == CellType.Form.FLOAT_64;
    return Math.max(unpacked, file.rows() * (doubles ? Double.BYTES : 1));
  }

  private void check(ColumnChunk chunk, Part part) {
    String column = part.source() + ": column " + Words.quote(name);
    if (chunk.isSetCrypto_metadata()) {
      throw new InputException(
          column
              + " is encrypted. Write a copy without encryption, or leave it out with "
              + Remedy.DROP.of(List.of(name))
              + ".");
    }
    if (chunk.isSetFile_path() && !chunk.getFile_path().isEmpty()) {
      throw new InputException(
          part.source() + " only describes other Parquet files. Name the folder that holds them.");
    }
    if (!chunk.isSetMeta_data()) {
      throw part.damaged("column " + Words.quote(name) + " is lacking");
    }
    if (!Codecs.has(chunk.getMeta_data().getCodec())) {
      throw new InputException(
          column
              + " is compressed with "
              + Phrases.label(chunk.getMeta_data().getCodec())
              + ", which fmcit does not read. Write the file again with snappy, gzip, zstd or lz4.");
    }
  }

  /** Something that adds the next cell of a row group to a grid, each time that it is called. */
  Consumer<Grid> open(ParquetFile file, RowGroup group, Codecs codecs) {
    Kind stated = file.meaning(name).kind();
    kind = stated == Kind.VALUES ? kind : stated;
    Field field = file.field(name);
    if (field == null) {
      String value = file.part.partition().getOrDefault(name, "");
      return grid -> grid.add(value);
    }
    CellType type = CellType.of(field, file.part);
    kind = kind == Kind.VALUES && type.form() == CellType.Form.ENUM ? Kind.CATEGORIES : kind;
    text |= type.isText();
    duration |= type.isDuration();
    ColumnCursor cursor = new ColumnCursor(file.part, field, group, codecs);
    CellWriter writer = new CellWriter(type, field);
    if (stated == Kind.ORDERED && type.isText() && keepsOrder(file.writer())) {
      orders.add(labels(cursor.dictionary(), writer, file.part.source()));
    }
    return grid -> {
      if (cursor.next()) {
        writer.add(cursor, grid);
      } else {
        grid.add("");
      }
    };
  }

  /** These write the levels of text as the dictionary. Others list values as they meet them. */
  private static boolean keepsOrder(String writer) {
    return writer.startsWith("parquet-cpp") || writer.startsWith("fastparquet");
  }

  /** Passes the entries through a grid, so that they are trimmed as the cells are. */
  private static List<String> labels(List<byte[]> entries, CellWriter writer, String source) {
    Grid grid = new Grid(source, true, 0);
    for (byte[] entry : entries) {
      writer.addText(entry, grid);
      grid.endRow(0);
    }
    Set<String> labels = new LinkedHashSet<>();
    for (int row = 0; row < grid.rows(); row++) {
      labels.add(Words.normal(grid.text(row, 0)));
    }
    return new ArrayList<>(labels);
  }

  boolean isDuration() {
    return duration;
  }

  /** The order is the longest dictionary, provided that all the others agree with it. */
  StoredType storedType() {
    List<String> longest =
        orders.stream().max(Comparator.comparingInt(List::size)).orElse(List.of());
    for (List<String> order : orders) {
      Set<String> levels = Set.copyOf(order);
      if (!longest.stream().filter(levels::contains).toList().equals(order)) {
        return new StoredType(kind, text, List.of());
      }
    }
    return new StoredType(kind, text, longest);
  }
}
