package org.fmcit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestCommandTest {
  @TempDir Path folder;
  private Path data;

  @BeforeEach
  void writeData() throws IOException {
    data = Tables.collider(folder, 200);
  }

  private Outcome ask(Object... options) {
    List<Object> args = new ArrayList<>(List.of("test", data, "--test", "fisherz"));
    args.addAll(Arrays.asList(options));
    return Outcome.of(args.toArray());
  }

  private Path queries(String text) throws IOException {
    return Files.writeString(folder.resolve("queries.tsv"), text);
  }

  @Test
  void printsThePValueOfAKnownCorrelationWithTenDigits() throws IOException {
    // Swapping neighbours among 12 ranks gives r = 1 - 6 * 12 / (12 * 143) = 137 / 143.
    StringBuilder text = new StringBuilder("a,b\n");
    for (int i = 0; i < 12; i++) {
      text.append((i + 0.5) + "," + ((i ^ 1) + 0.5) + "\n");
    }
    Files.writeString(data, text);
    Outcome outcome = ask("--x", "a", "--y", "b");
    assertThat(outcome.out()).startsWith("x\ty\tgiven\tstatistic\tp_value\trows\tstatus\n");
    String[] row = outcome.rows().get(0);
    // From SciPy: 2 * norm.sf(3 * arctanh(137 / 143)).
    assertThat(Double.parseDouble(row[4])).isCloseTo(8.187833264548399e-09, within(1e-17));
    assertThat(new BigDecimal(row[4]).precision()).isGreaterThanOrEqualTo(10);
    assertThat(row).startsWith("a", "b", "").endsWith("12", "complete");
  }

  @Test
  void answersAQueryFileInTheOrderAsked() throws IOException {
    Path file =
        queries(
            "label\tgiven\ty\tx\n1\twet,sprinkler\tslippery\train\n2\t\twet\train\n3\t\twet\train\n");
    List<String[]> rows = ask("--queries", file).rows();
    assertThat(rows).hasSize(3);
    assertThat(rows.get(0)).startsWith("rain", "slippery", "wet,sprinkler");
    assertThat(Double.parseDouble(rows.get(0)[4])).isGreaterThan(0.01);
    assertThat(rows.get(1)).startsWith("rain", "wet", "").isEqualTo(rows.get(2));
    assertThat(Double.parseDouble(rows.get(1)[4])).isLessThan(1e-6);
  }

  @ParameterizedTest
  @CsvSource({"fmcit-latent, solver-steps=4", "fmcit, steps=4"})
  void oneSeedGivesTheSameOutputAtOneAndTwoThreads(String test, String setting) throws IOException {
    Path file = queries("x\ty\tgiven\nrain\tslippery\twet\nrain\tsprinkler\twet,slippery\n");
    Function<String, String> outputWith =
        option ->
            ask("--test", test, "--set", setting, "--queries", file, option).assertSuccess().out();
    String output = outputWith.apply("--threads=1");
    assertThat(output).isEqualTo(outputWith.apply("--threads=2"));
    // On these linear data fmcit-latent trains no flow, so it has nothing random to do.
    assertThat(output.equals(outputWith.apply("--seed=2"))).isEqualTo(test.equals("fmcit-latent"));
  }

  @Test
  void settingsReachTheTestByEitherSpelling() {
    Outcome byFlag =
        ask("--test", "fmcit", "--x", "rain", "--y", "wet", "--repeats", 19, "--steps", 3);
    Outcome bySet =
        ask(
            "--test",
            "fmcit",
            "--x",
            "rain",
            "--y",
            "wet",
            "--set",
            "repeats=19",
            "--set",
            "steps=3");
    assertThat(Double.parseDouble(byFlag.rows().get(0)[4])).isEqualTo(1.0 / 20);
    assertThat(bySet.out()).isEqualTo(byFlag.out());
    ask("--test", "fmcit", "--x", "rain", "--y", "wet", "--set", "step=3")
        .assertRefusal("Did you mean 'steps'?");
    ask("--x", "rain", "--y", "wet", "--set", "steps").assertRefusal("NAME=VALUE");
  }

  @Test
  void aQueryWithTooFewCompleteRowsIsUndecided() throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(data));
    for (int i = 1; i < lines.size(); i++) {
      String[] cells = lines.get(i).split(",");
      cells[i <= 100 ? 0 : 1] = i <= 3 ? cells[0] : "NA";
      lines.set(i, String.join(",", cells));
    }
    Files.write(data, lines);
    assertThat(ask("--x", "rain", "--y", "sprinkler").rows().get(0))
        .containsExactly("rain", "sprinkler", "", "NA", "NA", "3", "undecided");
    assertThat(ask("--x", "wet", "--y", "sprinkler").rows().get(0)).endsWith("100", "complete");
  }

  @Test
  void oddNamesSurvive() throws IOException {
    Tables.collider(folder, "größe,\"a\"\"b\",\"mass, dry\",@x", 50);
    assertThat(ask("--x", "größe", "--y", "a\"b", "--given", "mass, dry,@x").rows().get(0))
        .startsWith("größe", "\"a\"\"b\"", "mass, dry,@x");
  }

  @Test
  void theSummaryGoesToStandardErrorUnlessQuiet() {
    Outcome normal = ask("--x", "rain", "--y", "wet").assertSuccess();
    Outcome quiet = ask("--x", "rain", "--y", "wet", "--quiet").assertSuccess();
    assertThat(normal.err()).contains("200 rows", "4 columns", "4 numeric", "0 missing cells");
    assertThat(quiet.err()).isEmpty();
    assertThat(quiet.out()).isEqualTo(normal.out());
  }

  @Test
  void badQueriesAreRefused() {
    ask("--x", "rian", "--y", "wet").assertRefusal("'rian'", "Did you mean 'rain'?");
    ask("--x", "rain", "--y", "wet", "--given", "slippery,rain")
        .assertRefusal("'rain'", "conditioning set");
    ask("--x", "rain", "--y", "rain").assertRefusal("both 'rain'");
    ask("--x", "rain").assertRefusal("--y");
    ask("--x", "rain", "--y", "wet", "--test", "fisher").assertRefusal("Did you mean 'fisherz'?");
  }

  @Test
  void aBadLastQueryStopsTheRunBeforeAnyAnswer() throws IOException {
    Path file = queries("x\ty\tgiven\nrain\twet\t\nrain\twet\tslipery\n");
    ask("--queries", file).assertRefusal("line 3", "Did you mean 'slippery'?");
    ask("--queries", file, "--x", "rain").assertRefusal("not both");
    ask("--queries", queries("x\ty\tz\nrain\twet\tslippery\n")).assertRefusal("no column 'given'");
  }

  @Test
  void badTablesAreRefused() throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(data));
    lines.set(40, "0.5,oops,0.5,0.5");
    Files.write(data, lines);
    ask("--x", "rain", "--y", "sprinkler").assertRefusal("oops", "sprinkler", "41");
    Tables.collider(folder, 3);
    ask("--x", "rain", "--y", "wet").assertRefusal("Too few rows");
    Files.delete(data);
    ask("--x", "rain", "--y", "wet").assertRefusal("data.csv");
  }
}
