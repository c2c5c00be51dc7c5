package org.fmcit.io.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fmcit.io.table.ParquetFiles.bytes;
import static org.fmcit.io.table.ParquetFiles.edited;
import static org.fmcit.io.table.Tables.DEFAULTS;
import static org.fmcit.io.table.Tables.assertRefused;
import static org.fmcit.io.table.Tables.read;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.fmcit.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParquetRefusalsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "nested|--drop point,tags",
        "no-rows|without rows",
        "brotli|compressed with brotli",
        "duplicate|two columns are named",
        "too-long|more than 20,000,000 rows",
        "too-large|more than 200,000,000 cells",
        "encrypted-footer|is an encrypted Parquet file",
        "encrypted-column|--drop y"
      })
  void namesTheCause(String name, String cause) {
    assertRefused(DEFAULTS, bytes(name), cause);
  }

  @Test
  void readsAroundColumnsThatAreLeftOut() {
    LoadedTable flat = read(DEFAULTS.withoutColumns(List.of("tags", "point")), bytes("nested"));
    assertThat(flat.data().names()).containsExactly("x", "y");
    assertThat(Tables.values(flat, "y")).containsExactly(3, 1, 2);
    LoadedTable open = read(DEFAULTS.withColumns(List.of("x")), bytes("encrypted-column"));
    assertThat(Tables.values(open, "x")).containsExactly(1.5, 2.5, 4);
    assertRefused(DEFAULTS.withoutColumns(List.of("tag")), bytes("nested"), "'tag'", "tags");
  }

  @Test
  void refusesAFileThatIsCutOrAltered() throws IOException {
    byte[] file = bytes("trial-int96-checksums");
    for (int length : new int[] {8, 100, file.length / 2, file.length - 1}) {
      assertRefused(DEFAULTS, Arrays.copyOf(file, length), "damaged or incomplete Parquet");
    }
    assertRefused(DEFAULTS, Arrays.copyOfRange(file, 9, file.length), "its start is lacking");
    file[100] ^= 1;
    assertRefused(DEFAULTS, file, "column 'patient_id' cannot be read");
    assertRefused(DEFAULTS, edited("trial-plain", footer -> footer.setNum_rows(59)), "disagree");
  }

  @Test
  void warnsOfMetadataThatItCannotRead() throws IOException {
    byte[] file =
        edited("categories", f -> f.getKey_value_metadata().forEach(e -> e.setValue("AAAA")));
    assertThat(read(DEFAULTS.withoutColumns(List.of("zip")), file).summary().warnings())
        .filteredOn(warning -> warning.startsWith("The metadata"))
        .hasSize(2);
  }

  /** Without checksums a changed value cannot be seen, so some of these files are read. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "trial-plain",
        "trial-deltas",
        "trial-zstd-pages",
        "trial-lz4-v2",
        "trial-duckdb-v1",
        "types-arrow",
        "categories"
      })
  void damageNeitherCrashesNorTakesMuchMemory(String name) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    // As a count of variable length, this is about a billion.
    byte[] hugeCount = "\u00ff\u00ff\u00ff\u00ff\u0003".getBytes(ISO_8859_1);
    TableReader reader =
        name.equals("types-arrow") ? DEFAULTS.withoutColumns(List.of("infinite")) : DEFAULTS;
    read(reader, bytes(name));
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 100; trial++) {
      byte[] file = bytes(name);
      int at = random.nextInt(file.length - hugeCount.length);
      if (trial % 2 == 0) {
        file[at] ^= (byte) (1 << random.nextInt(8));
      } else {
        System.arraycopy(hugeCount, 0, file, at, hugeCount.length);
      }
      long before = threads.getCurrentThreadAllocatedBytes();
      try {
        read(reader, file);
      } catch (InputException e) {
        assertThat(e.getMessage()).as("byte %d", at).doesNotContain("heap");
        refused++;
      }
      assertThat(threads.getCurrentThreadAllocatedBytes() - before)
          .as("byte %d", at)
          .isLessThan(50_000_000);
    }
    assertThat(refused).isGreaterThan(10);
  }
}
