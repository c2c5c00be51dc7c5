package org.fmcit.io.table;

import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fmcit.io.table.Tables.DEFAULTS;
import static org.fmcit.io.table.Tables.assertRefused;
import static org.fmcit.io.table.Tables.assertSame;
import static org.fmcit.io.table.Tables.read;
import static org.fmcit.io.table.Tables.rows;
import static org.fmcit.io.table.Tables.values;

import java.util.List;
import org.fmcit.Column;
import org.fmcit.ColumnType;
import org.fmcit.io.table.TableSummary.LeftOut;
import org.fmcit.io.table.internal.type.Dates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContentsTest {
  private static final String SURVEY =
      rows(
          "patient_id,code,day,remark,site,blank,x,size",
          30,
          i ->
              (100 + 3 * i)
                  + ",P"
                  + i
                  + ",1970-01-"
                  + (i < 9 ? "0" : "")
                  + (i + 1)
                  + ",seen on visit "
                  + i
                  + ",7,,"
                  + i * i % 11
                  + ","
                  + "SML".charAt(i % 3));

  @ParameterizedTest
  @ValueSource(strings = {"", "NA", "N/A", "NaN", "nan", "null", "*", "?", ".", "#N/A"})
  void knowsTheUsualMarkers(String marker) {
    LoadedTable table = read("x,g,y\n" + marker + ",a,1\n2," + marker + ",5\n3,b,4\n");
    assertThat(values(table, "x")).containsExactly(NaN, 2, 3);
    assertThat(values(table, "g")).containsExactly(0, NaN, 1);
    assertThat(table.summary().missingCells()).isEqualTo(2);
  }

  @Test
  void takesTheUsersMarkers() {
    TableReader reader =
        DEFAULTS.withMissingMarkers(List.of("-999", "n.d.")).withoutMissingMarkers(List.of("NA"));
    LoadedTable table = read(reader, "x,g\n-999.0,NA\nn.d.,EU\n1,-999\n2,EU\n");
    assertThat(values(table, "x")).containsExactly(NaN, NaN, 1, 2);
    assertThat(values(table, "g")).containsExactly(1, 0, NaN, 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "oops",
        "inf",
        "-Infinity",
        "1e999",
        "#DIV/0!",
        "<0.5",
        "1.2.3",
        "12kg",
        "0x1F",
        "1d",
        "-",
        "3+"
      })
  void refusesAStrayCellWhereverItStands(String word) {
    assertRefused("x,y\n1,1\n2," + word + "\n", "data.csv, line 3 (data row 2)", "'y'", word);
    assertRefused("x,y\n1," + word + "\n2,1\n3,0\n", "line 2", "'y'", word);
    assertRefused(
        rows("x,y", 5000, i -> i + "," + (i == 4321 ? word : i % 2)), "line 4323", "'y'", word);
  }

  @Test
  void refusesAFrequentWordAmongMeasurements() {
    assertRefused(
        rows("x,y", 60, i -> i + "," + (i % 3 == 0 ? i + ".5" : "<LOD")), "--missing='<LOD'");
  }

  @Test
  void acceptsLabelsThatIncludeNumbers() {
    LoadedTable table =
        read(
            rows(
                "x,children,ticket",
                60,
                i ->
                    i * i
                        + ","
                        + (i % 4 == 3 ? "3+" : i % 4)
                        + ","
                        + (i % 4 == 1 ? "PC " : "")
                        + (1000 + 7 * i)));
    assertThat(table.data().names()).containsExactly("x", "children");
    assertThat(table.data().column(1).levels()).containsExactly("0", "1", "2", "3+");
    assertThat(table.summary().warnings()).anyMatch(warning -> warning.contains("'3+'"));
  }

  @ParameterizedTest
  @CsvSource({"TRUE,FALSE,TRUE", "True,false,TRUE", "yes,No,Yes", "T,F,T", "y,N,y", "ja,nein,ja"})
  void codesBooleansAlike(String first, String second, String third) {
    LoadedTable table = read("b,x\n" + first + ",1\n" + second + ",5\n" + third + ",2\n");
    assertSame(table.data(), read("b,x\ntrue,1\nfalse,5\ntrue,2\n").data());
    assertThat(values(table, "b")).containsExactly(1, 0, 1);
  }

  @Test
  void labelsThatLookAlikeAreOneLevel() {
    String text = "city,x\nSão Paulo,1\nSa\u0303o\u00a0Paulo,3\nRio,2\n Rio\u00a0,7\n";
    assertThat(read(text).data().column(0).levels()).containsExactly("Rio", "São Paulo");
  }

  @Test
  void doesNotMergeLettersIntoABoolean() {
    assertThat(read("b,x\nT,1\nN,2\nF,4\nT,3\n").data().column(0).levels())
        .containsExactly("F", "N", "T");
  }

  @Test
  void leavesOutWhatCannotBeTestedAndSaysWhy() {
    LoadedTable table = read(SURVEY);
    assertThat(table.data().names()).containsExactly("x", "size");
    assertThat(String.join("\n", table.summary().lines()))
        .contains("30 rows, 2 columns, 0 missing cells", "1 numeric: x", "size (3 levels)")
        .contains(
            "patient_id (an identifier)",
            "code (an identifier",
            "day (dates",
            "remark (free text",
            "site (constant)",
            "blank (no values)");
    assertThatThrownBy(() -> table.query("x", "size", "code"))
        .hasMessageContainingAll(
            "'code' was left out", "withType(\"code\", ColumnType.CATEGORICAL)");
  }

  @ParameterizedTest
  @ValueSource(chars = {',', ';', '\t', '|'})
  void tellsMeasurementsWithAUnitFromIdentifiers(char delimiter) {
    StringBuilder text = new StringBuilder("height,dose,heat,seat,street,x,y\n");
    for (int row = 0; row < 30; row++) {
      text.append(
          "1#.5 cm,#mg/dL,-#.1 °C,#A,# Mill Lane,#.2,0.#\n".replace("#", String.valueOf(row + 10)));
    }
    LoadedTable table = read(text.toString().replace(',', delimiter));
    assertThat(String.join("\n", table.summary().lines()))
        .contains(
            "height (numbers with a unit, such as '110.5 cm'; remove it from the cells)",
            "dose (numbers with a unit",
            "heat (numbers with a unit",
            "seat (an identifier",
            "street (free text");
    assertThatThrownBy(() -> table.query("x", "height")).hasMessageContaining("one unit");
  }

  @Test
  void aSpaceBeforeAUnitIsNoDelimiter() {
    LoadedTable table = read("size\tx\n" + "1000.25 cm\t1\n2000.75 cm\t2\n".repeat(30));
    assertThat(table.data().names()).containsExactly("size", "x");
    assertThat(table.data().column(0).levels()).containsExactly("1000.25 cm", "2000.75 cm");
  }

  @Test
  void keepsWhatTheUserNames() {
    LoadedTable table =
        read(DEFAULTS.keeping(List.of("site", "patient_id", "day", "remark", "unknown")), SURVEY);
    assertThat(table.data().names()).containsExactly("patient_id", "day", "site", "x", "size");
    assertThat(values(table, "day")).startsWith(0, 1, 2);
    assertThat(table.summary().leftOut()).extracting(LeftOut::name).contains("remark");
  }

  @Test
  void measurementsAreNoIdentifiers() {
    LoadedTable table =
        read(
            rows(
                "year,dose,rank,lipid,index,group_id,sales to date",
                30,
                i ->
                    (1990 + i)
                        + ","
                        + i * i
                        + ","
                        + (i + 1)
                        + ","
                        + i * 7 % 31
                        + ","
                        + (100 + i)
                        + ","
                        + i % 3
                        + ","
                        + (40000 + i * i)));
    assertThat(table.summary().leftOut()).isEmpty();
    assertThat(table.data().columns()).extracting(Column::type).containsOnly(ColumnType.NUMERIC);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "31/01/2024",
        "1/31/24 2:30 PM",
        "31.01.2024",
        "31 Jan 2024",
        "Jan 31 2024",
        "2024-01-31T10:00:00Z",
        "12:30",
        "2024-01"
      })
  void recognisesDates(String date) {
    assertThat(Dates.areDates(List.of(date))).isTrue();
  }

  @Test
  void choosesDropsAndTypesColumns() {
    assertThat(read(DEFAULTS.withColumns(List.of("size", "x")), SURVEY).data().names())
        .containsExactly("size", "x");
    assertThat(
            read(DEFAULTS.withoutColumns(List.of("y")), "x,y\n1,2\n2,oops\n4,3\n").data().names())
        .containsExactly("x");
    assertRefused(
        DEFAULTS.withoutColumns(List.of("sizes")), SURVEY.getBytes(UTF_8), "Did you mean 'size'");
    Column codes =
        read(DEFAULTS.withType("k", ColumnType.CATEGORICAL), "k,x\n10,1\n2.0,4\n2,3\n1,9\n")
            .data()
            .column(0);
    assertThat(codes.levels()).containsExactly("1", "2", "10");
    assertThat(codes.values()).containsExactly(2, 1, 1, 0);
  }

  @Test
  void ordersLevelsOnlyAsTold() {
    byte[] survey = SURVEY.getBytes(UTF_8);
    assertThat(values(read(DEFAULTS.withLevels("size", List.of("S", "M", "L")), survey), "size"))
        .startsWith(0, 1, 2, 0);
    assertRefused(DEFAULTS.withLevels("size", List.of("S", "M")), survey, "line 4", "'L'");
    assertRefused(DEFAULTS.withType("size", ColumnType.ORDINAL), survey, "--levels");
    assertRefused(DEFAULTS.withType("size", ColumnType.NUMERIC), survey, "line 2", "'S'");
  }

  @Test
  void droppingIncompleteRowsGivesTheTableWithoutThem() {
    LoadedTable table =
        read(DEFAULTS.droppingIncompleteRows(), "x,g,blank\n1,b,\n,a,\n3,c,\n4,b,\n5,,\n");
    assertSame(table.data(), read("x,g\n1,b\n3,c\n4,b\n").data());
    assertThat(table.summary().notes()).contains("Dropped 2 rows with a missing cell.");
    assertRefused(
        DEFAULTS.droppingIncompleteRows(), "x,y\n1,\n,2\n3,\n,4\n".getBytes(UTF_8), "every row");
  }

  @Test
  void warnsOfTotalsWithoutLabel() {
    assertThat(read("x,y\n1,9\n2,4\n3,7\n4,1\n5,3\n15,24\n").summary().warnings())
        .anyMatch(warning -> warning.contains("totals"));
  }
}
