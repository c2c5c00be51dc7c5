package org.fmcit.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fmcit.io.table.Tables.DEFAULTS;
import static org.fmcit.io.table.Tables.assertRefused;
import static org.fmcit.io.table.Tables.assertSame;
import static org.fmcit.io.table.Tables.read;
import static org.fmcit.io.table.Tables.rows;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.fmcit.ColumnType;
import org.fmcit.internal.message.Remedy;
import org.fmcit.io.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The traps that take a file to show or to mend. The others are tested on data sets, in core. */
class TrapsTest {
  private final Random random = new Random(1);

  @Test
  void aNearlyEmptyColumnIsLeftOutUnlessNamed() {
    String text = rows("x,y,lab", 300, i -> noise() + "," + noise() + "," + (i % 60 == 0 ? i : ""));
    LoadedTable table = read(text);
    assertThat(table.data().names()).containsExactly("x", "y");
    assertThat(table.summary().notes()).singleElement().asString().contains("nearly empty: 'lab'");
    assertThat(table.summary().warnings()).isEmpty();
    assertThat(read(DEFAULTS.droppingIncompleteRows(), text).data().rowCount()).isEqualTo(300);
    assertThat(read(DEFAULTS.keeping(List.of("lab")), text).data().names()).contains("lab");
  }

  @Test
  void repeatedRowsCanBeDropped() {
    String once = rows("x,y", 100, i -> noise() + "," + noise());
    String twice = once + once.substring("x,y\n".length());
    assertThat(read(twice).summary().warnings()).singleElement().asString().startsWith("100 of");
    LoadedTable table = read(DEFAULTS.droppingRepeatedRows(), twice);
    assertSame(table.data(), read(once).data());
    assertThat(table.summary().warnings()).isEmpty();
  }

  @Test
  void anIdentifierThatIsLeftOutStillShowsAPanel() {
    double[] levels = random.doubles(400, 0, 4).toArray();
    LoadedTable table =
        read(
            rows(
                "who,x,y",
                600,
                i ->
                    "p"
                        + i % 200
                        + ","
                        + (levels[i % 200] + noise())
                        + ","
                        + (levels[200 + i % 200] + noise())));
    assertThat(table.data().names()).containsExactly("x", "y");
    assertThat(table.summary().warnings()).singleElement().asString().contains("same 'who'");
    assertThat(table.data().warnings()).isEqualTo(table.summary().warnings());
    String unrelated = rows("who,x,y", 600, i -> "p" + i % 200 + "," + noise() + "," + noise());
    assertThat(read(unrelated).summary().warnings()).isEmpty();
  }

  @Test
  void datesThatAreLeftOutStillShowASeason() {
    IntFunction<Double> seasonal = day -> 2 * Math.sin(day / 58.0) + noise();
    String text =
        rows(
            "day,x,y",
            730,
            i -> LocalDate.ofEpochDay(i) + "," + seasonal.apply(i) + "," + seasonal.apply(i));
    assertThat(read(text).summary().warnings()).singleElement().asString().contains("time series");
  }

  @Test
  void codesGetANoteAndCountsDoNot() {
    String text =
        rows(
            "origin,q7,children,calls,flag",
            400,
            i ->
                10 * random.nextInt(4)
                    + ","
                    + (1 + random.nextInt(5))
                    + ","
                    + random.nextInt(4)
                    + ","
                    + (int) random.nextExponential()
                    + ","
                    + random.nextInt(2));
    assertThat(Remedy.asFlags(String.join("\n", read(text).summary().notes())))
        .contains("in 'origin', 'q7' are", "--type origin=categorical");
    assertThat(read(DEFAULTS.withType("origin", ColumnType.NUMERIC), text).summary().notes())
        .noneMatch(note -> note.contains("'origin'"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "300\na b c\n1.0\n0.6 1.0\n0.36 0.6 1.0\n",
        "/covariance\n300\na\tb\tc\n4\n-1\t2\n0.3\t0.6\t9\n",
        ",a,b,c\na,1.0,0.6,-0.3\nb,0.6,1.0,0.1\nc,-0.3,0.1,1.0\n",
        "a;b;c\n2;0,6;0,3\n0,6;1;0,1\n0,3;0,1;5\n",
        "a,b,c\n1,0.6,0.3\n,1,0.1\n,,1\n"
      })
  void aCovarianceMatrixIsRefusedAsSuch(String text) {
    assertRefused(text, "covariance", "3 variables", "needs the rows");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Red", "red.", "ｒｅｄ"})
  void aLabelInASecondSpellingIsNamed(String other) {
    String text =
        rows(
            "colour,x",
            40,
            i -> (i == 7 ? other : random.nextBoolean() ? "red" : "blue") + "," + noise());
    assertThat(read(text).summary().warnings()).singleElement().asString().contains("'red'", other);
  }

  @Test
  void realTablesAreWarnedOfTheirTwinsAlone() {
    assertThat(warningsOf("real/crx.data.mixed.maximum.14.txt"))
        .satisfiesExactly(
            first -> assertThat(first).contains("'A5'", "'A4'"),
            second -> assertThat(second).contains("'A10'", "'A11'"));
    for (String name :
        List.of(
            "real/abalone.mixed.maximum.3.txt",
            "real/airfoil-self-noise.continuous.txt",
            "real/auto-mpg.data.mixed.max.3.categories.txt",
            "sachs/sachs-7466.tsv")) {
      assertThat(warningsOf(name)).as(name).isEmpty();
    }
  }

  private static List<String> warningsOf(String name) {
    return DEFAULTS.read(ReferenceData.path(name)).summary().warnings();
  }

  private double noise() {
    return random.nextGaussian();
  }
}
