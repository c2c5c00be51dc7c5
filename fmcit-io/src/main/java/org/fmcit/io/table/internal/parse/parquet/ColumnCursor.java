package org.fmcit.io.table.internal.parse.parquet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.Dictionary;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;
import org.fmcit.InputException;
import org.fmcit.internal.message.Remedy;
import org.fmcit.internal.message.Words;
import org.fmcit.io.internal.text.Limits;

/**
 * Steps through the values of one flat column in one row group. The library reports damage through
 * many kinds of exception, so nothing but its calls happens here.
 */
final class ColumnCursor {
  /** The value of a BOOLEAN, an INT32 or an INT64. */
  long whole;

  /** The value of a FLOAT or a DOUBLE. */
  double real;

  /** The value of any other type. */
  byte[] bytes = {};

  private final Part part;
  private final Field field;
  private final PrimitiveTypeName type;
  private final ColumnDescriptor column;
  private final Pages pages;
  private final ColumnReader reader;

  ColumnCursor(Part part, Field field, RowGroup group, Codecs codecs) {
    this.part = part;
    this.field = field;
    String stored = field.element().getType().name();
    type =
        stored.equals("BYTE_ARRAY") ? PrimitiveTypeName.BINARY : PrimitiveTypeName.valueOf(stored);
    ColumnMetaData chunk = group.getColumns().get(field.chunk()).getMeta_data();
    try {
      PageCounts.require(
          chunk.getNum_values() == group.getNum_rows()
              && chunk.getType() == field.element().getType());
      Repetition repetition = field.isOptional() ? Repetition.OPTIONAL : Repetition.REQUIRED;
      column =
          new ColumnDescriptor(
              new String[] {field.name()},
              new PrimitiveType(repetition, type, field.element().getType_length(), field.name()),
              0,
              field.isOptional() ? 1 : 0);
      pages = new Pages(part.bytes(), chunk, field.isOptional(), codecs);
      reader = new ColumnReaderImpl(column, pages, new PrimitiveConverter() {}, null);
    } catch (IOException | RuntimeException e) {
      throw failure(e);
    }
  }

  /** Moves to the next row, and tells whether it has a value. */
  boolean next() {
    try {
      int level = reader.getCurrentDefinitionLevel();
      PageCounts.require(level <= column.getMaxDefinitionLevel());
      boolean present = level == column.getMaxDefinitionLevel();
      if (present) {
        switch (type) {
          case BOOLEAN -> whole = reader.getBoolean() ? 1 : 0;
          case INT32 -> whole = reader.getInteger();
          case INT64 -> whole = reader.getLong();
          case FLOAT -> real = reader.getFloat();
          case DOUBLE -> real = reader.getDouble();
          default -> bytes = bytes(reader.getBinary());
        }
      }
      reader.consume();
      return present;
    } catch (IOException | RuntimeException e) {
      throw failure(e);
    }
  }

  /** The entries of a text column's dictionary in their order, or none if it has no dictionary. */
  List<byte[]> dictionary() {
    List<byte[]> entries = new ArrayList<>();
    DictionaryPage page = pages.readDictionaryPage();
    if (page == null || type != PrimitiveTypeName.BINARY) {
      return entries;
    }
    try {
      Dictionary dictionary = page.getEncoding().initDictionary(column, page);
      for (int id = 0; id <= dictionary.getMaxId(); id++) {
        entries.add(bytes(dictionary.decodeToBinary(id)));
      }
      return entries;
    } catch (IOException | RuntimeException e) {
      throw failure(e);
    }
  }

  private byte[] bytes(Binary value) throws IOException {
    PageCounts.require(value.length() <= pages.largest());
    if (value.length() > Limits.CELL_BYTES) {
      throw tooLong();
    }
    return value.getBytes();
  }

  InputException tooLong() {
    return new InputException(
        part.source()
            + ": column "
            + Words.quote(field.name())
            + " has a cell beyond the limit of "
            + Limits.CELL_BYTES
            + " bytes. Leave it out with "
            + Remedy.DROP.of(List.of(field.name()))
            + ".");
  }

  /** Our own refusals, such as that of a limit, pass through the library as they are. */
  private InputException failure(Exception e) {
    return e instanceof InputException refusal
        ? refusal
        : part.damaged("column " + Words.quote(field.name()) + " cannot be read", e);
  }
}
