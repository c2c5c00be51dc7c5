package org.fmcit.io.table.internal.parse.parquet;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.fmcit.io.internal.text.Grid;
import org.fmcit.io.internal.text.Limits;

/** Adds the values of a column to a grid as the cells that the table's CSV file would have. */
final class CellWriter {
  private static final long SECONDS_PER_HOUR = 3_600;
  private static final long NANOS_PER_SECOND = 1_000_000_000;
  private static final long JULIAN_DAY_OF_1970 = 2_440_588;
  private static final double DAYS_PER_MONTH = 365.25 / 12;
  private static final double MILLIS_PER_DAY = 86_400_000;

  /** Beyond this a decimal is infinite as a double, and slow to print. */
  private static final int LONGEST_DECIMAL = 256;

  private final CellType type;
  private final double ticksPerDay;
  private final long ticksPerSecond;
  private final Map<Short, Double> halves = new HashMap<>();

  CellWriter(CellType type, Field field) {
    this.type = type;
    this.ticksPerDay = field.meaning().ticksPerDay();
    this.ticksPerSecond = (long) Math.pow(10, type.scale());
  }

  void add(ColumnCursor value, Grid grid) {
    switch (type.form()) {
      case BOOLEAN -> grid.add(value.whole == 0 ? "false" : "true");
      case INTEGER -> grid.addTyped(Long.toString(value.whole));
      case UNSIGNED_32 -> grid.addTyped(Integer.toUnsignedString((int) value.whole));
      case UNSIGNED_64 -> grid.addTyped(Long.toUnsignedString(value.whole));
      case FLOAT_16 ->
          add(halves.computeIfAbsent(little(value).getShort(), CellWriter::half), grid);
      case FLOAT_32 -> addFloat((float) value.real, grid);
      case FLOAT_64 -> add(value.real, grid);
      case WHOLE_DECIMAL ->
          grid.addTyped(BigDecimal.valueOf(value.whole, type.scale()).toPlainString());
      case BINARY_DECIMAL -> addDecimal(value.bytes, grid);
      case DATE -> grid.add(LocalDate.ofEpochDay(value.whole).toString());
      case TIME -> grid.add(time(value.whole));
      case TIMESTAMP -> grid.add(timestamp(value.whole));
      case JULIAN_TIMESTAMP -> grid.add(julianTimestamp(little(value)));
      case DURATION -> add(value.whole / ticksPerDay, grid);
      case INTERVAL -> add(days(little(value)), grid);
      case UUID -> grid.add(uuid(ByteBuffer.wrap(value.bytes)));
      case ENUM, TEXT, BINARY -> {
        if (!addText(value.bytes, grid)) {
          throw value.tooLong();
        }
      }
    }
  }

  /** Bytes that are no text become hexadecimal. Returns false if that is too long for a cell. */
  boolean addText(byte[] bytes, Grid grid) {
    if (isText(bytes)) {
      grid.add(bytes, 0, bytes.length);
    } else if (2 * bytes.length + 2 <= Limits.CELL_BYTES) {
      grid.add("0x" + HexFormat.of().formatHex(bytes));
    } else {
      return false;
    }
    return true;
  }

  private boolean isText(byte[] bytes) {
    boolean ascii = true;
    for (byte letter : bytes) {
      if (letter >= 0 && letter < ' ' && type.form() == CellType.Form.BINARY) {
        return false;
      }
      ascii &= letter >= 0;
    }
    return ascii
        || !StandardCharsets.UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), true)
            .isError();
  }

  private static void add(double number, Grid grid) {
    if (Double.isFinite(number)) {
      grid.addDouble(number);
    } else {
      grid.add(Double.isNaN(number) ? "" : number > 0 ? "inf" : "-inf");
    }
  }

  /** The shortest decimal that names the float, as in CSV: 0.1, and not 0.10000000149. */
  private static void addFloat(float number, Grid grid) {
    if (Float.isFinite(number)) {
      // Unlike this, Float.toString is not the shortest before Java 19.
      grid.addTyped(NumberOutput.toString(number, true));
    } else {
      add(number, grid);
    }
  }

  /** The same for 16 bits: a sign, five of the exponent and ten of the fraction. */
  private static double half(short bits) {
    int magnitude = bits & 0x7fff;
    double sign = bits < 0 ? -1 : 1;
    if (magnitude == 0 || magnitude >= 0x7c00) {
      return magnitude == 0
          ? 0
          : magnitude == 0x7c00 ? sign * Double.POSITIVE_INFINITY : Double.NaN;
    }
    double exact = exactHalf(magnitude);
    double low = (exactHalf(magnitude - 1) + exact) / 2;
    double high = (exact + exactHalf(magnitude + 1)) / 2;
    // A decimal halfway between two halves is read as the even one.
    boolean even = magnitude % 2 == 0;
    for (int digits = 1; ; digits++) {
      for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP)) {
        double rounded = new BigDecimal(exact).round(new MathContext(digits, mode)).doubleValue();
        if (even ? rounded >= low && rounded <= high : rounded > low && rounded < high) {
          return sign * rounded;
        }
      }
    }
  }

  private static double exactHalf(int magnitude) {
    int exponent = magnitude >> 10;
    int fraction = magnitude & 0x3ff;
    return exponent == 0
        ? Math.scalb((double) fraction, -24)
        : Math.scalb(1024.0 + fraction, exponent - 25);
  }

  private void addDecimal(byte[] bytes, Grid grid) {
    if (bytes.length == 0 || bytes.length > LONGEST_DECIMAL) {
      grid.add(bytes.length == 0 ? "0" : "inf");
    } else {
      grid.addTyped(new BigDecimal(new BigInteger(bytes), type.scale()).toPlainString());
    }
  }

  /** The hours are counted apart, since DuckDB has 24:00. */
  private String time(long ticks) {
    long ticksPerHour = SECONDS_PER_HOUR * ticksPerSecond;
    long nanos = Math.floorMod(ticks, ticksPerHour) * (NANOS_PER_SECOND / ticksPerSecond);
    long hours = Math.floorDiv(ticks, ticksPerHour);
    return (hours >= 0 && hours < 10 ? "0" : "")
        + hours
        + LocalTime.ofNanoOfDay(nanos).toString().substring(2);
  }

  private String timestamp(long ticks) {
    long nanos = Math.floorMod(ticks, ticksPerSecond) * (NANOS_PER_SECOND / ticksPerSecond);
    return LocalDateTime.ofEpochSecond(
            Math.floorDiv(ticks, ticksPerSecond), (int) nanos, ZoneOffset.UTC)
        .toString();
  }

  private static String julianTimestamp(ByteBuffer stored) {
    long nanos = stored.getLong();
    return LocalDate.ofEpochDay(stored.getInt() - JULIAN_DAY_OF_1970)
        .atStartOfDay()
        .plusNanos(nanos)
        .toString();
  }

  /** An interval holds months, days and milliseconds. */
  private static double days(ByteBuffer stored) {
    return stored.getInt() * DAYS_PER_MONTH
        + stored.getInt()
        + Integer.toUnsignedLong(stored.getInt()) / MILLIS_PER_DAY;
  }

  private static String uuid(ByteBuffer stored) {
    return new UUID(stored.getLong(), stored.getLong()).toString();
  }

  private static ByteBuffer little(ColumnCursor value) {
    return ByteBuffer.wrap(value.bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
