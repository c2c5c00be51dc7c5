package org.fmcit.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fmcit.io.table.Tables.DEFAULTS;
import static org.fmcit.io.table.Tables.assertRefused;
import static org.fmcit.io.table.Tables.read;
import static org.fmcit.io.table.Tables.values;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.fmcit.ColumnType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
  @Test
  void findsTheDataBehindASheetOfNotes() throws IOException {
    LoadedTable table = read(DEFAULTS, book(sheet -> {}));
    assertThat(table.data().names()).containsExactly("x", "y");
    assertThat(table.summary().notes()).anyMatch(note -> note.contains("withSheet"));
  }

  @Test
  void choosesASheetByNameOrPosition() throws IOException {
    byte[] book = book(sheet -> {});
    assertThat(values(read(DEFAULTS.withSheet("later"), book), "x")).startsWith(2.125);
    assertThat(values(read(DEFAULTS.withSheet("2"), book), "x")).startsWith(1.125);
    assertRefused(DEFAULTS.withSheet("Latr"), book, "Did you mean 'Later'");
  }

  @Test
  void storedNumbersIgnoreTheirDisplayAndTheDecimalOption() throws IOException {
    byte[] book = book(sheet -> sheet.style(1, 0).format("0 \"days\";[Red]-0").set());
    assertThat(values(read(DEFAULTS.withDecimalMark(','), book), "x")).startsWith(1.125, 2.125);
  }

  @Test
  void datesAreKnownByTheirFormat() throws IOException {
    byte[] book = book(sheet -> {});
    assertThat(read(DEFAULTS, book).summary().leftOut().get(0).reason()).contains("dates");
    assertThat(values(read(DEFAULTS.keeping(List.of("when")), book), "when")).startsWith(10, 11);
  }

  @Test
  void refusesWordsUncomputedFormulasAndDamage() throws IOException {
    assertRefused(DEFAULTS, book(sheet -> sheet.value(3, 1, "oops")), "'Data', row 4", "'y'");
    assertRefused(DEFAULTS, book(sheet -> sheet.formula(3, 1, "A4*2")), "B4", "formula");
    assertRefused(DEFAULTS, Arrays.copyOf(book(sheet -> {}), 900), "damaged");
  }

  private static byte[] book(Consumer<Worksheet> change) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(out, "test", "1.0")) {
      book.newWorksheet("Notes").value(0, 0, "Measured in spring");
      change.accept(fill(book.newWorksheet("Data"), 1.125));
      fill(book.newWorksheet("Later"), 2.125);
    }
    return out.toByteArray();
  }

  private static Worksheet fill(Worksheet sheet, double first) {
    sheet.value(0, 0, "x");
    sheet.value(0, 1, "y");
    sheet.value(0, 2, "when");
    for (int row = 0; row < 12; row++) {
      sheet.value(row + 1, 0, first + row);
      sheet.value(row + 1, 1, row * row);
      sheet.value(row + 1, 2, LocalDate.ofEpochDay(10 + row));
      sheet.style(row + 1, 2).format("dd/mm/yyyy").set();
    }
    return sheet;
  }

  @Test
  void aFormulaWhoseResultIsBlankIsAMissingCell() throws IOException {
    byte[] book =
        edited("<c r=\"B4\".*?</c>", "<c r=\"B4\" t=\"str\"><f>IF(A4,\"\")</f><v></v></c>");
    assertThat(values(read(DEFAULTS, book), "y")).startsWith(0, 1, Double.NaN, 9);
    assertRefused(DEFAULTS, edited("<c r=\"B4\".*?</c>", "<c r=\"B4\"><f>A4</f><v/></c>"), "B4");
  }

  @Test
  void rowsAndCellsNeedNoNumbers() throws IOException {
    byte[] book = edited(" r=\"\\w+\"", "");
    Tables.assertSame(read(DEFAULTS, book).data(), read(DEFAULTS, book(sheet -> {})).data());
    assertThat(read(DEFAULTS.withSkippedLines(1), book).data().rowCount()).isEqualTo(12);
  }

  @Test
  void readsIsoDates() throws IOException {
    byte[] book =
        edited("<c r=\"C2\".*?</c>", "<c r=\"C2\" t=\"d\"><v>1970-01-03T12:00:00</v></c>");
    assertThat(read(DEFAULTS, book).summary().leftOut().get(0).reason()).contains("dates");
    assertThat(values(read(DEFAULTS.keeping(List.of("when")), book), "when")).startsWith(2.5, 11);
  }

  @ParameterizedTest
  @ValueSource(strings = {"[h]:mm:ss", "mm:ss.0", "mm:ss", "[mm]:ss", "[HH]:MM", "[s]"})
  void aDurationIsANumberOfDays(String format) throws IOException {
    byte[] book = book(sheet -> sheet.range(1, 0, 12, 0).style().format(format).set());
    assertThat(values(read(DEFAULTS, book), "x")).startsWith(1.125, 2.125);
  }

  @Test
  void aTimeOfDayIsANumberOnRequest() {
    String text = "at,x\n06:00,1\n18:00:00,5\n36:00,2\n";
    assertThat(read(text).data().names()).containsExactly("x");
    assertThat(values(read(DEFAULTS.withType("at", ColumnType.NUMERIC), text), "at"))
        .containsExactly(0.25, 0.75, 1.5);
  }

  /** The workbook with a pattern replaced in the XML of its sheets. */
  private static byte[] edited(String pattern, String replacement) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile in = ZipFile.builder().setByteArray(book(sheet -> {})).get();
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipArchiveEntry entry : Collections.list(in.getEntries())) {
        String xml = new String(in.getInputStream(entry).readAllBytes(), UTF_8);
        boolean sheet = entry.getName().contains("worksheets/sheet");
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write((sheet ? xml.replaceAll(pattern, replacement) : xml).getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
