package org.fmcit.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import org.fmcit.Column;
import org.fmcit.DataSet;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DateColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class TablesawTablesTest {
  private final Table table =
      Table.create(
          "plants",
          DoubleColumn.create("height", 1.234, 0.1 + 0.2, Double.NaN),
          IntColumn.create("leaves", 4, 9).appendMissing(),
          StringColumn.create("soil", "sand", "clay", "sand"),
          BooleanColumn.create("watered", true, false, false),
          DateColumn.create("sown", LocalDate.of(2024, 3, 1), LocalDate.of(2024, 3, 9), null));

  @Test
  void givesTheColumnsThatAFileWould() {
    DataSet expected =
        DataSet.of(
            Column.numeric("height", 1.234, 0.1 + 0.2, Double.NaN),
            Column.numeric("leaves", 4, 9, Double.NaN),
            Column.categorical("soil", new int[] {1, 0, 1}, List.of("clay", "sand")),
            Column.categorical("watered", new int[] {1, 0, 0}, List.of("false", "true")));
    Tables.assertSame(TablesawTables.toDataSet(table), expected);
  }

  @Test
  void takesAReadersChoices() {
    LoadedTable loaded =
        TablesawTables.read(
            table, Tables.DEFAULTS.withColumns(List.of("leaves", "soil")).droppingIncompleteRows());
    assertThat(loaded.data().names()).containsExactly("leaves", "soil");
    assertThat(loaded.data().rowCount()).isEqualTo(2);
  }

  @Test
  void refusesAnInfinity() {
    table.doubleColumn("height").set(1, Double.POSITIVE_INFINITY);
    assertThatThrownBy(() -> TablesawTables.toDataSet(table))
        .hasMessageContainingAll("plants, row 2", "'height'", "infinite");
  }

  @Test
  void aPlainArrayGivesTheSameColumns() {
    DataSet array =
        DataSet.ofRows(List.of("height", "leaves"), new double[][] {{1.234, 4}, {0.1 + 0.2, 9}});
    Tables.assertSame(
        array, TablesawTables.toDataSet(table.first(2).selectColumns("height", "leaves")));
  }
}
