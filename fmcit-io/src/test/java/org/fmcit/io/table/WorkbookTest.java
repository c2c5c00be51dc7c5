package org.fmcit.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fmcit.io.table.Tables.DEFAULTS;
import static org.fmcit.io.table.Tables.assertRefused;
import static org.fmcit.io.table.Tables.read;
import static org.fmcit.io.table.Tables.values;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbookTest {
  @Test
  void findsTheDataBehindASheetOfNotes() throws IOException {
    LoadedTable table = read(DEFAULTS, book(sheet -> {}));
    assertThat(table.data().names()).containsExactly("x", "y");
    assertThat(table.summary().notes()).anyMatch(note -> note.contains("--sheet"));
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
}
