package org.fmcit.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.IntFunction;
import java.util.zip.GZIPOutputStream;
import org.fmcit.Column;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.internal.message.Remedy;

/** Shorthands for the tests of reading. */
final class Tables {
  static final TableReader DEFAULTS = TableReader.withDefaults();

  private Tables() {}

  static LoadedTable read(String text) {
    return read(DEFAULTS, text);
  }

  static LoadedTable read(TableReader reader, String text) {
    return read(reader, text.getBytes(UTF_8));
  }

  static LoadedTable read(TableReader reader, byte[] bytes) {
    return reader.read(new ByteArrayInputStream(bytes), "data.csv");
  }

  static double[] values(LoadedTable table, String name) {
    return table.data().column(table.indexOf(name)).values();
  }

  static String rows(String header, int count, IntFunction<String> row) {
    StringBuilder text = new StringBuilder(header).append('\n');
    for (int i = 0; i < count; i++) {
      text.append(row.apply(i)).append('\n');
    }
    return text.toString();
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  static void assertRefused(String text, String... parts) {
    assertRefused(DEFAULTS, text.getBytes(UTF_8), parts);
  }

  static void assertRefused(TableReader reader, byte[] bytes, String... parts) {
    assertThatThrownBy(() -> read(reader, bytes))
        .isInstanceOfSatisfying(
            InputException.class, e -> assertThat(Remedy.asFlags(e.getMessage())).contains(parts));
  }

  static void assertSame(DataSet actual, DataSet expected) {
    assertThat(actual.names()).isEqualTo(expected.names());
    for (Column column : expected.columns()) {
      Column read = actual.column(actual.indexOf(column.name()));
      assertThat(read.type()).as(column.name()).isEqualTo(column.type());
      assertThat(read.values()).as(column.name()).containsExactly(column.values());
      assertThat(read.fingerprint()).isEqualTo(column.fingerprint());
    }
  }
}
