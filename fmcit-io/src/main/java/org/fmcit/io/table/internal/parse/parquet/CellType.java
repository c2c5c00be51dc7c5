package org.fmcit.io.table.internal.parse.parquet;

import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;
import org.fmcit.internal.message.Words;

/**
 * How the stored values of a column are to be understood. Parquet says so in a logical type, and
 * older writers in a converted type alone.
 *
 * @param scale the decimal places of a decimal, or of the seconds in a time
 */
record CellType(Form form, int scale) {
  /** Arrow's widest decimal has 76 digits. */
  private static final int MOST_DECIMALS = 100;

  private static final int MILLIS = 3;
  private static final int MICROS = 6;
  private static final int NANOS = 9;

  /** The ways to turn a value into a cell. */
  enum Form {
    BOOLEAN,
    INTEGER,
    UNSIGNED_32,
    UNSIGNED_64,
    FLOAT_16,
    FLOAT_32,
    FLOAT_64,
    WHOLE_DECIMAL,
    BINARY_DECIMAL,
    DATE,
    TIME,
    TIMESTAMP,
    JULIAN_TIMESTAMP,
    DURATION,
    INTERVAL,
    UUID,
    ENUM,
    TEXT,
    BINARY
  }

  static CellType of(Field field, Part part) {
    SchemaElement element = field.element();
    LogicalType logical = element.isSetLogicalType() ? element.getLogicalType() : new LogicalType();
    ConvertedType converted = element.getConverted_type();
    Type type = element.getType();
    boolean whole = type == Type.INT32 || type == Type.INT64;
    if (logical.isSetDECIMAL() || converted == ConvertedType.DECIMAL) {
      int scale = logical.isSetDECIMAL() ? logical.getDECIMAL().getScale() : element.getScale();
      boolean binary = type == Type.BYTE_ARRAY || type == Type.FIXED_LEN_BYTE_ARRAY;
      if (scale < -MOST_DECIMALS || scale > MOST_DECIMALS || !(whole || binary)) {
        throw part.damaged("column " + Words.quote(field.name()) + " has an impossible type");
      }
      return new CellType(whole ? Form.WHOLE_DECIMAL : Form.BINARY_DECIMAL, scale);
    }
    if (whole) {
      return ofWhole(field, logical);
    }
    Form form =
        switch (type) {
          case BOOLEAN -> Form.BOOLEAN;
          case FLOAT -> Form.FLOAT_32;
          case DOUBLE -> Form.FLOAT_64;
          case INT96 -> Form.JULIAN_TIMESTAMP;
          default -> ofBytes(element, logical);
        };
    return new CellType(form, 0);
  }

  private static CellType ofWhole(Field field, LogicalType logical) {
    ConvertedType converted = field.element().getConverted_type();
    if (logical.isSetTIMESTAMP()) {
      return new CellType(Form.TIMESTAMP, decimals(logical.getTIMESTAMP().getUnit()));
    }
    if (logical.isSetTIME()) {
      return new CellType(Form.TIME, decimals(logical.getTIME().getUnit()));
    }
    if (converted == ConvertedType.TIMESTAMP_MILLIS
        || converted == ConvertedType.TIMESTAMP_MICROS) {
      return new CellType(
          Form.TIMESTAMP, converted == ConvertedType.TIMESTAMP_MILLIS ? MILLIS : MICROS);
    }
    if (converted == ConvertedType.TIME_MILLIS || converted == ConvertedType.TIME_MICROS) {
      return new CellType(Form.TIME, converted == ConvertedType.TIME_MILLIS ? MILLIS : MICROS);
    }
    boolean narrow = field.element().getType() == Type.INT32;
    if (narrow && (logical.isSetDATE() || converted == ConvertedType.DATE)) {
      return new CellType(Form.DATE, 0);
    }
    if (converted == ConvertedType.UINT_32
        || converted == ConvertedType.UINT_64
        || (logical.isSetINTEGER() && !logical.getINTEGER().isIsSigned())) {
      return new CellType(narrow ? Form.UNSIGNED_32 : Form.UNSIGNED_64, 0);
    }
    return new CellType(field.meaning().ticksPerDay() > 0 ? Form.DURATION : Form.INTEGER, 0);
  }

  private static Form ofBytes(SchemaElement element, LogicalType logical) {
    ConvertedType converted = element.getConverted_type();
    int length = element.getType() == Type.FIXED_LEN_BYTE_ARRAY ? element.getType_length() : 0;
    if (logical.isSetFLOAT16() && length == Short.BYTES) {
      return Form.FLOAT_16;
    }
    if (logical.isSetUUID() && length == 2 * Long.BYTES) {
      return Form.UUID;
    }
    if (converted == ConvertedType.INTERVAL && length == 3 * Integer.BYTES) {
      return Form.INTERVAL;
    }
    if (logical.isSetENUM() || converted == ConvertedType.ENUM) {
      return Form.ENUM;
    }
    boolean text =
        logical.isSetSTRING()
            || logical.isSetJSON()
            || converted == ConvertedType.UTF8
            || converted == ConvertedType.JSON;
    return text ? Form.TEXT : Form.BINARY;
  }

  private static int decimals(TimeUnit unit) {
    return unit.isSetMILLIS() ? MILLIS : unit.isSetMICROS() ? MICROS : NANOS;
  }

  boolean isText() {
    return form == Form.TEXT || form == Form.ENUM || form == Form.BINARY;
  }

  boolean isDuration() {
    return form == Form.DURATION || form == Form.INTERVAL;
  }
}
