package org.fmcit.io.table.internal.parse.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.fmcit.InputException;
import org.fmcit.internal.message.Words;
import org.fmcit.io.internal.text.Input;
import org.fmcit.io.internal.text.Remarks;
import org.fmcit.io.table.internal.parse.parquet.Field.Meaning;
import org.jspecify.annotations.Nullable;

/** A file whose footer has been parsed and checked: its columns and its row groups. */
final class ParquetFile {
  private static final int MAGIC_BYTES = 4;

  /** The length of the footer and the magic word. */
  private static final int TAIL_BYTES = Integer.BYTES + MAGIC_BYTES;

  final Part part;
  private final FileMetaData footer;
  private final Map<String, Field> fields = new LinkedHashMap<>();
  private PandasMetadata pandas = PandasMetadata.NONE;

  ParquetFile(Part part, Remarks remarks) {
    this.part = part;
    this.footer = footer(part);
    List<SchemaElement> top = new ArrayList<>();
    List<Integer> firstChunks = new ArrayList<>();
    checkRowGroups(walkSchema(top, firstChunks));
    List<Meaning> arrow = readMetadata(top.size(), remarks);
    List<Field> all = new ArrayList<>();
    for (int i = 0; i < top.size(); i++) {
      String stored = top.get(i).getName();
      String name = Words.name(stored).isEmpty() ? "Unnamed: " + i : Words.name(stored);
      Meaning meaning = pandas.meanings().getOrDefault(stored, arrow.get(i));
      all.add(new Field(name, top.get(i), firstChunks.get(i), meaning));
    }
    // pandas stores its index last, but writes it first in a CSV file.
    all.sort(Comparator.comparing(field -> !pandas.index().contains(field.element().getName())));
    for (Field field : all) {
      if (fields.put(field.name(), field) != null) {
        throw new InputException(
            part.source()
                + ": two columns are named "
                + Words.quote(field.name())
                + ". Rename one.");
      }
    }
  }

  /** The columns that the file holds, and then those of its partition. */
  List<String> names() {
    List<String> names = new ArrayList<>(fields.keySet());
    part.partition().keySet().stream()
        .filter(name -> !fields.containsKey(name))
        .forEach(names::add);
    return names;
  }

  /** The column, or null if it is one of the partition. */
  @Nullable Field field(String name) {
    return fields.get(name);
  }

  Meaning meaning(String name) {
    Field field = field(name);
    return field == null ? pandas.meanings().getOrDefault(name, Meaning.NONE) : field.meaning();
  }

  long rows() {
    return footer.getNum_rows();
  }

  List<RowGroup> rowGroups() {
    return footer.getRow_groups();
  }

  /** The program that wrote the file, or "". */
  String writer() {
    return footer.isSetCreated_by() ? footer.getCreated_by() : "";
  }

  private static FileMetaData footer(Part part) {
    byte[] bytes = part.bytes();
    int tail = bytes.length - TAIL_BYTES;
    String end =
        tail < MAGIC_BYTES ? "" : new String(bytes, tail + Integer.BYTES, MAGIC_BYTES, ISO_8859_1);
    if (end.equals("PARE")) {
      throw new InputException(
          part.source() + " is an encrypted Parquet file. Write a copy without encryption.");
    }
    if (!end.equals("PAR1")) {
      throw part.damaged("its end is lacking");
    }
    if (!Input.startsWith(bytes, "PAR1")) {
      throw part.damaged("its start is lacking");
    }
    int length = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(tail);
    if (length <= 0 || length > tail - MAGIC_BYTES) {
      throw part.damaged("its footer is longer than the file");
    }
    try {
      return Thrift.read(
          new FileMetaData(), new ByteArrayInputStream(bytes, tail - length, length));
    } catch (IOException e) {
      throw part.damaged("its footer cannot be read", e);
    }
  }

  /** The schema lists a tree depth first, and each leaf has a chunk. Returns their number. */
  private int walkSchema(List<SchemaElement> top, List<Integer> firstChunks) {
    List<SchemaElement> schema = footer.getSchema();
    int leaves = 0;
    long descendants = 0;
    for (SchemaElement element : schema.subList(Math.min(1, schema.size()), schema.size())) {
      if (descendants == 0) {
        top.add(element);
        firstChunks.add(leaves);
      } else {
        descendants--;
      }
      if (element.getNum_children() > 0) {
        descendants += element.getNum_children();
      } else if (element.isSetType()) {
        leaves++;
      } else {
        throw part.damaged("column " + Words.quote(element.getName()) + " has no type");
      }
    }
    if (schema.isEmpty() || descendants > 0 || top.size() != schema.get(0).getNum_children()) {
      throw part.damaged("its list of columns is broken");
    }
    return leaves;
  }

  private void checkRowGroups(int chunks) {
    long left = rows();
    for (RowGroup group : rowGroups()) {
      if (group.getNum_rows() < 0 || group.getNum_rows() > left) {
        throw part.damaged("its counts of rows disagree");
      }
      if (group.getNum_rows() > 0 && group.getColumnsSize() != chunks) {
        throw part.damaged("its counts of columns disagree");
      }
      left -= group.getNum_rows();
    }
    if (left != 0) {
      throw part.damaged("its counts of rows disagree");
    }
  }

  /** Keeps what pandas says, and returns what Arrow says. The cells can be read without either. */
  private List<Meaning> readMetadata(int columns, Remarks remarks) {
    List<Meaning> arrow = Collections.nCopies(columns, Meaning.NONE);
    List<KeyValue> entries =
        footer.isSetKey_value_metadata() ? footer.getKey_value_metadata() : List.of();
    for (KeyValue entry : entries) {
      try {
        if (entry.isSetValue() && entry.getKey().equals("pandas")) {
          pandas = PandasMetadata.parse(entry.getValue());
        } else if (entry.isSetValue() && entry.getKey().equals("ARROW:schema")) {
          arrow = ArrowSchema.parse(entry.getValue(), columns);
        }
      } catch (IOException | IllegalArgumentException e) {
        remarks.warnings.add(
            "The metadata "
                + Words.quote(entry.getKey())
                + " of "
                + part.source()
                + " cannot be read, so categories may count as numbers or lose their order."
                + " Check the types of the columns.");
      }
    }
    return arrow;
  }
}
