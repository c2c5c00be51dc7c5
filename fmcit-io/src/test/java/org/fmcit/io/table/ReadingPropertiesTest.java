package org.fmcit.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fmcit.io.table.Tables.DEFAULTS;
import static org.fmcit.io.table.Tables.assertSame;
import static org.fmcit.io.table.Tables.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.fmcit.Column;
import org.fmcit.DataSet;
import org.fmcit.InputException;

class ReadingPropertiesTest {
  private static final byte[] SPECIAL = "\"\"\n\r,;\t #.-e0\\".getBytes(StandardCharsets.US_ASCII);

  @Property(tries = 500, seed = "1", shrinking = ShrinkingMode.OFF)
  void anyTableInAnyDialectReadsBackEqual(@ForAll Random seeds) throws IOException {
    SavedTable table = new SavedTable(seeds.nextLong());
    assertSame(read(DEFAULTS, table.inAnyDialect()).data(), table.data);
  }

  @Property(tries = 1500, seed = "2", shrinking = ShrinkingMode.OFF)
  void mangledBytesGiveATableOrAClearError(@ForAll Random random) throws IOException {
    byte[] bytes = new SavedTable(random.nextLong()).inAnyDialect();
    for (int changes = 1 + random.nextInt(6); changes > 0 && bytes.length > 0; changes--) {
      int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 40));
      switch (random.nextInt(8)) {
        case 0 -> bytes = Arrays.copyOf(bytes, at);
        case 1 -> bytes = Arrays.copyOfRange(bytes, at, bytes.length);
        case 2, 3 -> bytes[at] = (byte) random.nextInt();
        default -> bytes[at] = SPECIAL[random.nextInt(SPECIAL.length)];
      }
    }
    try {
      LoadedTable table = read(DEFAULTS, bytes);
      assertThat(table.data().rowCount()).isPositive().isEqualTo(table.summary().rows());
    } catch (InputException e) {
      assertThat(e.getMessage())
          .startsWith("data.csv")
          .doesNotContain("Exception", "\n")
          .endsWith(".");
    }
  }

  @Property(tries = 50, seed = "3", shrinking = ShrinkingMode.OFF)
  void writtenDoublesReadBackExactly(@ForAll Random random) throws IOException {
    double[] wild = random.longs(200).mapToDouble(Double::longBitsToDouble).toArray();
    double[] brief =
        random.ints(200).mapToDouble(i -> i / Math.pow(10, random.nextInt(25))).toArray();
    DataSet data = DataSet.of(Column.numeric("a, b", wild), Column.numeric("c", brief));
    StringBuilder csv = new StringBuilder();
    CsvWriter.write(data, csv);
    assertSame(read(csv.toString()).data(), data);
  }
}
