package org.fmcit.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fmcit.io.table.Tables.DEFAULTS;
import static org.fmcit.io.table.Tables.assertRefused;
import static org.fmcit.io.table.Tables.assertSame;
import static org.fmcit.io.table.Tables.read;
import static org.fmcit.io.table.Tables.values;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.fmcit.Column;
import org.fmcit.DataSet;
import org.fmcit.io.internal.text.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DialectsTest {
  private static final String BODY = "1.5,u,10\n-2,v,\n1234.25,u,30\n4,v,25\n";
  private static final String CLEAN = "a,b,c\n" + BODY;
  private static final DataSet EXPECTED =
      DataSet.of(
          Column.numeric("a", 1.5, -2, 1234.25, 4),
          Column.categorical("b", new int[] {0, 1, 0, 1}, List.of("u", "v")),
          Column.numeric("c", 10, Double.NaN, 30, 25));

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "Yield report\n\n" + CLEAN,
        "Yield report,,\nSource:,Lab,\n,,\n" + CLEAN + ",,\n,,\n",
        "Report, 2024\n" + CLEAN,
        "\"Big\" report, first, second, third\n" + CLEAN,
        "# made by, a, tool\n# it said,\"hello\n" + CLEAN,
        "Left,,Right\n" + CLEAN,
        "# a,b,c\n" + BODY,
        "a,b,c\n(kg),,years\n" + BODY,
        CLEAN + "Total,,65\nSource: our own survey\n",
        CLEAN + "NA,NA,NA\n",
        "a,b,c\n1.5,u,10\n# checked\n\n-2,v,\n1234.25,u,30\n4,v,25",
        "a,b,c\r\r\n1.5,u,10\r\r\n-2,v,\r\r\n1234.25,u,30\r\r\n4,v,25\r\r\n",
        "sep=|\na|b|c\n1.5|u|10\n-2|v|?\n1234.25|u|30\n4|v|25\n",
        "a;b;c\n1,5;u;10\n-2;v;#N/A\n1.234,25;u;30\n4;v;25\n",
        "Export, final\nBy A, B\na;b;c\n1,5;u;10\n-2,0;v;\n1234,25;u;30\n4,0;v;25\n",
        "a, b, c\n1.5, \"u\", 10\n-2, v, null\n\"1,234.25\", u, 30\n4, v, 25\n",
        "a,b,c\n1.5,u,10,\n-2,v,,\n1234.25,u,30,\n4,v,25,\n",
        "a,b,c,\n" + BODY,
        ",,a,b,,c\n,,1.5,u,,10\n,,-2,v,,.\n,,1234.25,u,,30\n,,4,v,,25\n",
        ",a,b,c\n0,1.5,u,10.0\n1,-2.0,v,\n5,1234.25,u,30.0\n3,4.0,v,25.0\n",
        "Unnamed: 0,a,b,c\n0,1.5,u,10\n1,-2,v,\n2,1234.25,u,30\n3,4,v,25\n",
        "#,a,b,c\n1,1.5,u,10\n2,-2,v,\n3,1234.25,u,30\n4,4,v,25\n",
        "\"a\" \"b\" \"c\"\n\"1\" 1.5 \"u\" 10\n\"2\" -2 \"v\" NA\n\"3\" 1234.25 \"u\" 30\n\"4\" 4 \"v\" 25\n",
        "      a  b   c\n    1.5  u  10\n     -2  v   *\n1234.25  u  30\n      4  v  25  \n",
        "a b c\n1.5 u 10\n-2 v \n1234.25 u 30\n4 v 25\n",
        "a\tb\tc\n1.5\t\tu\t10\n-2\t\tv\t*\n1234.25\tu\t30\n4\t\tv\t25\n",
      })
  void readsLikeTheCleanTwin(String text) {
    assertSame(read(text).data(), EXPECTED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1,234,567.5|1234567.5",
        "1.234.567,5|1234567.5",
        "1'234.5|1234.5",
        "1\u202f234,5|1234.5",
        "12,34,567.5|1234567.5",
        "0,123|0.123",
        "1234,567|1234.567",
        "\u22121.5|-1.5",
        "(1.5)|-1.5",
        "1.5-|-1.5",
        "+.5|0.5",
        "5.|5",
        "1,5E-3|0.0015",
        "\uff11\uff12|12",
        "1e+05|100000",
        "4.9e-324|4.9e-324",
        "9007199254740993|9007199254740992"
      })
  void readsNumbersAsWritten(String cell, double expected) {
    assertThat(values(read("x\ty\n7\t1\n" + cell + "\t3\n"), "x")).containsExactly(7, expected);
  }

  @Test
  void readsPercentAndCurrencyButNoMixture() {
    LoadedTable table = read("p;m\n12,3%;1.200,50 €\n7%;-3 €\n");
    assertThat(values(table, "p")).containsExactly(0.123, 0.07);
    assertThat(values(table, "m")).containsExactly(1200.5, -3);
    assertRefused("p,q\n12%,1\n13,2\n14%,4\n", "line 3", "'p'", "one unit");
  }

  @Test
  void asksWhenNothingSettlesTheMark() {
    String text = "x;y\n1,234;1\n5,678;3\n";
    assertRefused(text, "line 2", "'x'", "'1,234'", "--decimal");
    assertRefused(text.replace(',', '.'), "'1.234'", "--decimal");
    assertRefused("x,y\n\"1,234\",1\n\"5,678\",3\n", "--decimal");
    assertThat(values(read(DEFAULTS.withDecimalMark(','), text), "x"))
        .containsExactly(1.234, 5.678);
    assertThat(values(read(DEFAULTS.withDecimalMark('.'), text), "x")).containsExactly(1234, 5678);
  }

  @Test
  void otherCellsSettleTheMark() {
    assertThat(values(read("x;y\n1,234;1,5\n5,678;3\n"), "x")).containsExactly(1.234, 5.678);
    assertThat(values(read("x;y\n1,234;1.5\n5,678;3\n"), "x")).containsExactly(1234, 5678);
    assertThat(values(read("x,y\n1.234,1\n5.678,3\n"), "x")).containsExactly(1.234, 5.678);
    assertThat(values(read("x,y\n\"1,234\",1\n950,3\n"), "x")).containsExactly(1234, 950);
  }

  @Test
  void oneOddCellDoesNotRescaleTheOthers() {
    assertRefused("x;y\n1.5;1\n2,5;3\n3.5;4\n", "line 3", "'2,5'", "decimal point");
    assertRefused("x\ty\n1.125\t1\n2,5\t3\n3.375\t4\n", "line 3", "'2,5'", "--decimal");
    assertRefused(DEFAULTS.withDecimalMark('.'), "x;y\n1,5;1\n2,5;3\n".getBytes(UTF_8), "'1,5'");
    assertRefused("x,tags\n1.125,\"1,2\"\n2.250,3\n3.375,\"2,3\"\n", "'1.125'", "--decimal");
  }

  @Test
  void numbersTheColumnsWithoutHeader() {
    for (String text : List.of(BODY, "# some data\n" + BODY)) {
      LoadedTable table = read(text);
      assertThat(table.data().names()).containsExactly("X1", "X2", "X3");
      assertThat(table.data().rowCount()).isEqualTo(4);
      assertThat(table.summary().notes()).anyMatch(note -> note.contains("withHeader(true)"));
    }
    assertThat(read("smoker,sex\nsmoker,f\nnever,m\nsmoker,m\n").data().names()).contains("sex");
    assertThat(read("u,x\nv,y\nu,y\nv,x\n").data().rowCount()).isEqualTo(4);
  }

  @Test
  void takesNumbersAsNamesOnlyInASeries() {
    assertThat(read("0,1,2\n1.5,2,7\n3,1.5,4\n").data().names()).containsExactly("0", "1", "2");
    assertThat(read("2019,2020\n5,2\n3,4\n").data().names()).containsExactly("2019", "2020");
    assertThat(read("1,2,3,4\n5,6,7,8\n2,1,4,4\n").data().rowCount()).isEqualTo(3);
    assertRefused("0,1\n1,1\n0,0\n", "--header", "--no-header");
    assertThat(read(DEFAULTS.withHeader(false), "0,1\n1,1\n0,0\n").data().rowCount()).isEqualTo(3);
    assertThat(read(DEFAULTS.withHeader(true), "7,1\n1,1\n0,0\n").data().names()).contains("7");
  }

  @Test
  void refusesRowsOfAnotherWidth() {
    assertRefused(CLEAN + "5,u\n", "data.csv, line 6", "2 cells", "has 3");
    assertRefused(CLEAN + "5\n", "line 6", "1 cell");
    assertRefused("a,b,c\n1,5,u,10\n" + BODY, "line 2", "4 cells");
    assertRefused("a,b,c\n1,u\n" + BODY, "line 2", "2 cells");
    assertRefused("a,b,c,d\n" + BODY, "line 1");
    assertRefused("a,b\n1,5,2,5\n3,5,4,5\n7,5,1,5\n", "line 1", "--delimiter");
    assertRefused("a,b\n1.5,2,3\n2.5,1,4\n0.5,3,3\n", "line 2", "3 cells");
    assertRefused("a,b,c\n1,\"u,10\n" + BODY, "line 2", "quote");
    assertRefused("a,b,c\n1,\"u,10\n2,\"v\",3\n" + BODY, "line 2", "quote");
  }

  @Test
  void delimitersInsideNamesDoNotMislead() {
    assertThat(read("a,b c\n0,5 809\n-72,3 133\n85,9 215\n").data().names())
        .containsExactly("a,b", "c");
    assertThat(read("body mass\tx\n1\t60\t0.5\n2\t82\t1.5\n3\t16\t2\n").data().names())
        .containsExactly("body mass", "x");
  }

  @Test
  void skipsTheLinesItIsTold() {
    assertSame(read(DEFAULTS.withSkippedLines(2), "p,q,r\n1,2,3\n" + CLEAN).data(), EXPECTED);
  }

  @Test
  void keepsNamesAndLabels() {
    LoadedTable table =
        read("x,X,größe cm,身長,\"a,\"\"b\"\"\"\n1,2,3,4,#1\n2,1,5,3,\"two\nlines\"\n3,3,4,1,#1\n");
    assertThat(table.data().names()).containsExactly("x", "X", "größe cm", "身長", "a,\"b\"");
    assertThat(table.data().column(4).levels()).containsExactly("#1", "two\nlines");
    assertThat(table.indexOf("gro\u0308ße cm")).isEqualTo(2);
    assertThat(read("\"k\" \"x\"\n\"a \\\"b\\\"\" 1\n\"c\" 2\n").data().column(0).levels())
        .containsExactly("a \"b\"", "c");
    assertRefused("a,b,a\n" + BODY, "'a'", "columns 1 and 3");
  }

  @Test
  void asksForAnEncodingThatItCannotKnow() {
    Charset cyrillic = Charset.forName("windows-1251");
    byte[] bytes = ("рост,b,c\n" + BODY).getBytes(cyrillic);
    assertRefused(DEFAULTS, bytes, "line 1", "--encoding");
    assertThat(read(DEFAULTS.withEncoding(cyrillic), bytes).data().names()).contains("рост");
  }

  @Test
  void namesWhatIsNoTable() throws IOException {
    assertRefused("", "empty");
    assertRefused("a,b\n", "no rows");
    assertRefused("[{\"a\": 1, \"b\": 2}]", "JSON");
    assertRefused(DEFAULTS, new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0}, "xls");
    assertRefused(DEFAULTS, new byte[100], "binary");
    assertRefused(DEFAULTS, Arrays.copyOf(Tables.gzip(CLEAN.getBytes(UTF_8)), 30), "gzip");
  }

  @Test
  void refusesInputPastTheLimits() {
    assertRefused("a,b\n1," + "x".repeat(Limits.CELL_BYTES + 1), "line 2", "limit");
    assertRefused("1,".repeat(Limits.COLUMNS + 1), "100,000 columns");
  }

  @Test
  void hashesTheStoredBytes() {
    // From sha256sum.
    assertThat(read("a,b\n1,2\n3,5\n").summary().sha256())
        .isEqualTo("9b0bc5e9980d2eef2b9ffea55e1eb967c39deb7f04fc7dddb1952a595b9210ff");
  }
}
