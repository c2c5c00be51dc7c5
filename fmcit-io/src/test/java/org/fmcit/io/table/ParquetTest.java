package org.fmcit.io.table;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fmcit.ColumnType.CATEGORICAL;
import static org.fmcit.ColumnType.NUMERIC;
import static org.fmcit.ColumnType.ORDINAL;
import static org.fmcit.io.table.ParquetFiles.FOLDER;
import static org.fmcit.io.table.ParquetFiles.bytes;
import static org.fmcit.io.table.ParquetFiles.edited;
import static org.fmcit.io.table.Tables.DEFAULTS;
import static org.fmcit.io.table.Tables.read;
import static org.fmcit.io.table.Tables.values;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.parquet.format.ConvertedType;
import org.fmcit.Column;
import org.fmcit.io.table.TableSummary.LeftOut;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParquetTest {
  private static final TableReader FINITE = DEFAULTS.withoutColumns(List.of("infinite"));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pandas",
        "plain",
        "gzip-groups",
        "zstd-pages",
        "lz4-v2",
        "deltas",
        "int96-checksums",
        "duckdb-v1",
        "duckdb-v2"
      })
  void givesTheSameAsTheCsvFileOfPandas(String way) {
    for (TableReader reader :
        List.of(
            DEFAULTS,
            DEFAULTS.withColumns(List.of("seen", "größe, cm", "visits")).droppingIncompleteRows(),
            DEFAULTS
                .withoutColumns(List.of("dose"))
                .withType("visits", ORDINAL)
                .withMissingMarkers(List.of("3", "Red")))) {
      LoadedTable csv = reader.read(FOLDER.resolve("trial.csv"));
      LoadedTable parquet = read(reader, bytes("trial-" + way));
      Tables.assertSame(parquet.data(), csv.data());
      assertThat(parquet.summary())
          .usingRecursiveComparison()
          .ignoringFields("source", "sha256", "format")
          .isEqualTo(csv.summary());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "int8,-128,127,NaN",
    "uint8,0,255,NaN",
    "uint32,1,4294967295,NaN",
    "uint64,1,18446744073709551615,NaN",
    "float16,0.1,-1234,NaN",
    "float32,0.1,1.234,NaN",
    "float64,1.234,NaN,NaN",
    "decimal,-1.234,10.5,NaN",
    "date,-1,2,NaN",
    "time_ms,0.25,0.75,NaN",
    "time_ns,0.25,0.75,NaN",
    "moment_ms,-0.5,2.25,NaN",
    "moment_ns,-0.5,2.25,NaN",
    "wait_s,-0.5,1.5,NaN",
    "wait_ms,-0.5,1.5,NaN",
    "unparsed,1.5,NaN,3"
  })
  void readsTheNumbersOfArrow(String name, double first, double second, double third) {
    Column column = column(read(FINITE.keeping(List.of(name)), bytes("types-arrow")), name);
    assertThat(column.type()).isEqualTo(NUMERIC);
    assertThat(column.values()).containsExactly(first, second, third);
  }

  @ParameterizedTest
  @CsvSource({
    "short,-1.25,2.5",
    "long,1.5,-7",
    "wait,1.5,2",
    "clock,1,0.25",
    "unsigned,1,4294967295"
  })
  void readsTheNumbersOfDuckDb(String name, double first, double second) {
    assertThat(values(read(DEFAULTS.keeping(List.of(name)), bytes("types-duckdb")), name))
        .containsExactly(first, second);
  }

  @Test
  void readsTheLabelsOfArrow() {
    LoadedTable table = read(FINITE, bytes("types-arrow"));
    assertThat(column(table, "bytes").levels()).containsExactly("0x01", "0xff");
    assertThat(column(table, "words").levels()).containsExactly("no way", "süß");
    assertThat(column(table, "key").levels()).contains("00000000-0000-0000-0000-0000000000ff");
    assertThat(column(table, "factor").levels()).containsExactly("low", "mid", "high");
    assertThat(values(table, "factor")).containsExactly(1, 0, 2);
    assertThat(table.summary().leftOut())
        .extracting(column -> column.name() + ": " + column.reason())
        .contains("null: no values", "date: dates or times", "moment_ns: dates or times");
    assertThat(table.summary().notes()).anyMatch(note -> note.contains("'unparsed' are stored as"));
    Tables.assertRefused(DEFAULTS, bytes("types-arrow"), "row 2", "'-inf' is infinite");
  }

  @Test
  void keepsTheLabelNaUnlessItIsCalledMissing() {
    LoadedTable table = read(FINITE, bytes("types-arrow"));
    assertThat(values(table, "region")).containsExactly(1, 0, NaN);
    assertThat(table.summary().notes()).anyMatch(note -> note.contains("'NA' is stored as text"));
    TableReader told = FINITE.withMissingMarkers(List.of("NA")).keeping(List.of("region"));
    assertThat(values(read(told, bytes("types-arrow")), "region")).containsExactly(NaN, 0, NaN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nothing", "ARROW:schema"})
  void keepsTheCategoricalsOfPandas(String removed) throws IOException {
    LoadedTable table =
        read(
            DEFAULTS,
            edited(
                "categories",
                footer -> footer.getKey_value_metadata().removeIf(e -> e.key.equals(removed))));
    assertThat(table.data().columns())
        .extracting(column -> column.type() + " " + column.levels())
        .containsExactly(
            "ORDINAL [S, M, L, XL]",
            "CATEGORICAL [2, 7, 10]",
            "ORDINAL [2, 7, 10]",
            "CATEGORICAL [01, 1, 1,234]");
    assertThat(values(table, "size")).startsWith(2, 0, NaN, 1);
    assertThat(values(table, "site")).startsWith(2, 0, 0, 1);
    assertThat(table.summary().leftOut())
        .extracting(LeftOut::reason)
        .containsExactly("an unnamed index of the rows", "dates");
  }

  @Test
  void letsOptionsOverrideStoredTypes() {
    TableReader reader =
        DEFAULTS
            .withType("site", NUMERIC)
            .withType("size", ORDINAL)
            .withLevels("grade", List.of("10", "7", "2"));
    LoadedTable table = read(reader, bytes("categories"));
    assertThat(values(table, "site")).startsWith(10, 2, 2, 7);
    assertThat(values(table, "size")).startsWith(2, 0, NaN, 1);
    assertThat(values(table, "grade")).startsWith(0, 2, 1);
  }

  @Test
  void guessesNoOrder() throws IOException {
    for (byte[] file :
        List.of(
            bytes("order-lost"), edited("categories", footer -> footer.setCreated_by("other")))) {
      LoadedTable table = read(DEFAULTS, file);
      assertThat(column(table, "size").type()).isEqualTo(CATEGORICAL);
      assertThat(table.summary().warnings()).anyMatch(text -> text.contains("marked as ordered"));
    }
  }

  @Test
  void readsTheTypesOfOlderWriters() throws IOException {
    byte[] file =
        edited(
            "types-arrow",
            footer -> {
              footer.unsetKey_value_metadata();
              footer.getSchema().forEach(element -> element.unsetLogicalType());
              footer.getSchema().stream()
                  .filter(element -> element.name.equals("unparsed"))
                  .forEach(element -> element.setConverted_type(ConvertedType.ENUM));
            });
    LoadedTable table = read(FINITE.keeping(List.of("date", "moment_ms")), file);
    assertThat(values(table, "uint32")).startsWith(1, 4294967295.0);
    assertThat(values(table, "decimal")).startsWith(-1.234, 10.5);
    assertThat(values(table, "date")).startsWith(-1, 2);
    assertThat(values(table, "moment_ms")).startsWith(-0.5, 2.25);
    assertThat(table.summary().leftOut())
        .anyMatch(column -> column.name().equals("unparsed") && column.reason().contains("3 diff"));
  }

  @Test
  void readsPartitionsAsColumns() {
    LoadedTable table = DEFAULTS.read(FOLDER.resolve("partitioned"));
    assertThat(column(table, "arm").levels()).containsExactly("a/b", "c+d é");
    assertThat(values(table, "arm")).containsExactly(NaN, 0, 0, 1);
    assertThat(values(table, "x")).containsExactly(4.5, 1.5, 2.5, 3.5);
  }

  @Test
  void readsTheFolderOfSparkInTheOrderOfItsParts() throws IOException {
    Path partitions = FOLDER.resolve("partitioned");
    Files.copy(partitions.resolve("arm=a%2Fb/0.parquet"), folder.resolve("part-10.parquet"));
    Files.copy(
        partitions.resolve("arm=c%2Bd%20%C3%A9/0.parquet"), folder.resolve("part-2.parquet"));
    Files.createFile(folder.resolve(".part-2.parquet.crc"));
    Files.createDirectory(folder.resolve("_temporary"));
    assertThat(DEFAULTS.read(folder).summary().warnings())
        .anyMatch(w -> w.contains("not finished"));
    Files.createFile(folder.resolve("_SUCCESS"));
    LoadedTable table = DEFAULTS.read(folder);
    assertThat(values(table, "x")).containsExactly(3.5, 1.5, 2.5);
    assertThat(table.summary().warnings()).isEmpty();

    Path other = Files.write(folder.resolve("part-11.parquet"), bytes("no-rows"));
    assertThatThrownBy(() -> DEFAULTS.read(folder))
        .hasMessageContaining("only one of them has 'y'");
    Files.writeString(other, "x\n1\n");
    assertThatThrownBy(() -> DEFAULTS.read(folder)).hasMessageContaining("'part-11.parquet' in it");
    Files.createDirectory(folder.resolve("_delta_log"));
    assertThatThrownBy(() -> DEFAULTS.read(folder)).hasMessageContaining("Delta Lake");
  }

  private static Column column(LoadedTable table, String name) {
    return table.data().column(table.indexOf(name));
  }
}
