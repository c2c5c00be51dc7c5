package org.fmcit.io.table.internal.parse.parquet;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.fmcit.io.table.internal.parse.StoredType;
import org.fmcit.io.table.internal.parse.parquet.Field.Meaning;

/**
 * Finds the categories and durations in the schema that Arrow keeps in a footer, which is a
 * FlatBuffers message. The numbers of the slots are those of Arrow's Message.fbs and Schema.fbs.
 */
final class ArrowSchema {
  private static final int MESSAGE_HEADER = 2;
  private static final int SCHEMA_FIELDS = 1;
  private static final int FIELD_TYPE_TAG = 2;
  private static final int FIELD_TYPE = 3;
  private static final int FIELD_DICTIONARY = 4;
  private static final int DICTIONARY_IS_ORDERED = 2;
  private static final int DURATION_TAG = 18;
  private static final int DURATION_UNIT = 0;
  private static final int MILLISECONDS = 1;
  private static final double[] TICKS_PER_DAY = {86_400, 86_400e3, 86_400e6, 86_400e9};

  private final ByteBuffer buffer;

  private ArrowSchema(byte[] message) {
    buffer = ByteBuffer.wrap(message).order(ByteOrder.LITTLE_ENDIAN);
  }

  /**
   * The meaning of each of the columns, in their order.
   *
   * @throws IllegalArgumentException if the schema is damaged or has another number of columns
   */
  static List<Meaning> parse(String base64, int columns) {
    try {
      return new ArrowSchema(Base64.getDecoder().decode(base64)).meanings(columns);
    } catch (IndexOutOfBoundsException e) {
      throw new IllegalArgumentException(e);
    }
  }

  private List<Meaning> meanings(int columns) {
    // The message follows its length and, since Arrow 0.15, a marker before that.
    int message = follow(buffer.getInt(0) == -1 ? 2 * Integer.BYTES : Integer.BYTES);
    int fields = follow(slot(follow(slot(message, MESSAGE_HEADER)), SCHEMA_FIELDS));
    if (buffer.getInt(fields) != columns) {
      throw new IllegalArgumentException("The schema is that of another table.");
    }
    List<Meaning> meanings = new ArrayList<>();
    for (int i = 1; i <= columns; i++) {
      meanings.add(meaning(follow(fields + i * Integer.BYTES)));
    }
    return meanings;
  }

  private Meaning meaning(int field) {
    int dictionary = slot(field, FIELD_DICTIONARY);
    if (dictionary >= 0) {
      return Meaning.categories(small(follow(dictionary), DICTIONARY_IS_ORDERED, 0) != 0);
    }
    if (small(field, FIELD_TYPE_TAG, 0) == DURATION_TAG) {
      int unit = small(follow(slot(field, FIELD_TYPE)), DURATION_UNIT, MILLISECONDS);
      return new Meaning(StoredType.Kind.VALUES, TICKS_PER_DAY[unit]);
    }
    return Meaning.NONE;
  }

  /** Where a table holds one of its slots, or -1 if it leaves the slot at its default. */
  private int slot(int table, int number) {
    int offsets = table - buffer.getInt(table);
    int entry = (2 + number) * Short.BYTES;
    int offset = entry < buffer.getShort(offsets) ? buffer.getShort(offsets + entry) : 0;
    return offset == 0 ? -1 : table + offset;
  }

  /** A flag, a tag or an enum, by its lowest byte. */
  private int small(int table, int number, int byDefault) {
    int at = slot(table, number);
    return at < 0 ? byDefault : buffer.get(at);
  }

  private int follow(int at) {
    return at + buffer.getInt(at);
  }
}
