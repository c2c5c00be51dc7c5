package org.fmcit.io.table;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fmcit.io.ReferenceData;
import org.fmcit.io.internal.text.Limits;
import org.fmcit.io.internal.text.TextFiles;
import org.fmcit.io.internal.text.TextTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
  @TempDir Path folder;

  @Test
  void decodesOtherTextLikeTables() throws IOException {
    Path file = Files.writeString(folder.resolve("graph.txt"), "gro\u0308ße\r\nb\r", UTF_16);
    assertThat(TextFiles.read(file)).isEqualTo("größe\nb\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x\ty\tgiven\n\na\tNA\tc,d\n# later\n1\tb\n",
        "\uFEFF# queries\r\nx,y,given\r\na,NA,\"c,d\"\r\n\r\n1,b,\r\n",
        "sep=;\nx;y;given\na;NA;c,d\n;;\n1;b;",
        "x y given\n\na NA c,d\n\n1 b"
      })
  void readsCellsAsText(String text) throws IOException {
    TextTable table = TextTable.read(Files.writeString(folder.resolve("queries"), text));
    assertThat(table.header()).containsExactly("x", "y", "given");
    assertThat(table.rows())
        .containsExactly(
            new TextTable.Row(3, List.of("a", "NA", "c,d")),
            new TextTable.Row(5, List.of("1", "b", "")));
  }

  @Test
  void refusesWhatCannotBeRead() throws IOException {
    assertThatThrownBy(() -> Tables.DEFAULTS.read(folder)).hasMessageContaining("folder");
    Path file = folder.resolve("data.csv");
    assertThatThrownBy(() -> Tables.DEFAULTS.read(file)).hasMessageContaining("no file");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Limits.BYTES + 1L);
    }
    assertThatThrownBy(() -> Tables.DEFAULTS.read(file)).hasMessageContaining("limit");
  }

  /** The sizes are those that pandas reports. */
  @ParameterizedTest
  @CsvSource({
    "abalone.mixed.maximum.3.txt,4177,9,0",
    "airfoil-self-noise.continuous.txt,1503,6,0",
    "auto-mpg.data.mixed.max.3.categories.txt,392,8,0",
    "crx.data.mixed.maximum.14.txt,690,16,67"
  })
  void readsRealTablesWithTheDefaults(String name, int rows, int columns, long missing) {
    TableSummary summary = Tables.DEFAULTS.read(ReferenceData.path("real", name)).summary();
    assertThat(summary.rows()).isEqualTo(rows);
    assertThat(summary.columns()).hasSize(columns);
    assertThat(summary.missingCells()).isEqualTo(missing);
  }
}
