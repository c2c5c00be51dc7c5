package org.fmcit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WarningsTest {
  private final Random random = new Random(1);

  @TempDir Path folder;

  @Test
  void aWarningReachesTheTerminalOnceAndEveryRecord() throws IOException {
    Path data = table("a,b", 200, row -> row % 10 == 0 ? "-999,-999" : noise() + "," + noise());
    Path out = folder.resolve("out");
    Outcome run = Outcome.of("discover", data, "--test", "fisherz", "--bootstrap", 2, "--out", out);
    assertThat(run.assertSuccess().err() + run.out())
        .containsOnlyOnce("Warning:")
        .contains("--missing=-999");
    for (String file : List.of("settings.json", "report.html")) {
      assertThat(Files.readString(out.resolve(file)))
          .contains("--missing=-999")
          .doesNotContain("TableReader");
    }
    assertThat(Outcome.of("discover", data, "--test", "fisherz", "--quiet").err())
        .startsWith("Warning:")
        .hasLineCount(1);
    Outcome mended = Outcome.of("discover", data, "--test", "fisherz", "--missing=-999");
    assertThat(mended.assertSuccess().err() + mended.out()).doesNotContain("Warning");
  }

  @Test
  void aNoteReachesTheRecordEvenIfItIsNotShown() throws IOException {
    Path data = table("a,b", 50, row -> noise() + "," + noise());
    Path tiers = Files.writeString(folder.resolve("tiers.txt"), "addtemporal\n1- a\n3 b\n");
    Path out = folder.resolve("out");
    Outcome run =
        Outcome.of("discover", data, "--test=fisherz", "--knowledge", tiers, "-q", "--out", out);
    assertThat(run.assertSuccess().err()).isEmpty();
    assertThat(out.resolve("settings.json")).content().contains("only tier 2, which is empty");
  }

  @Test
  void aMissingCellDoesNotSilenceATestsWarning() throws IOException {
    Path data = table("x,g", 100, row -> (row == 7 ? "NA" : noise()) + "," + random.nextInt(2));
    assertThat(Outcome.of("test", data, "--test", "chisq", "--x", "x", "--y", "g").err())
        .containsOnlyOnce("Warning: Column 'x'")
        .contains("--test fmcit-latent");
  }

  @Test
  void tooFewRowsNameATestThatTakesThem() throws IOException {
    Path data = table("x,y", 15, row -> noise() + "," + noise());
    Outcome.of("discover", data).assertRefusal("Too few rows", "--test fisherz");
    Outcome.of("test", data, "--x", "x", "--y", "y").assertRefusal("--test fisherz");
    Outcome.of("discover", data, "--test", "fisherz").assertSuccess();
    Outcome.of("discover", data, "--test", "fisherz", "--screen", "fisherz").assertSuccess();
    Outcome.of("test", data, "--x", "x", "--y", "y", "--test", "fisherz").assertSuccess();
  }

  @Test
  void aConditionUnderABlankHeaderIsRefused() throws IOException {
    Path queries = folder.resolve("queries.tsv");
    Files.writeString(queries, "x\ty\tgiven\t\nX1\tX2\tX3\tX4\n");
    Outcome.of("test", Tables.EXAMPLE, "--queries", queries)
        .assertRefusal("line 2", "cell 4", "'X4'");
    Files.writeString(queries, "\tx\ty\tgiven\t\n0\tX1\tX2\tX3\t\n");
    Outcome.of("test", Tables.EXAMPLE, "--queries", queries, "--test", "fisherz").assertSuccess();
  }

  private Path table(String header, int rows, IntFunction<String> row) throws IOException {
    return Files.write(
        folder.resolve("data.csv"),
        Stream.concat(Stream.of(header), IntStream.range(0, rows).mapToObj(row)).toList());
  }

  private String noise() {
    return Double.toString(random.nextGaussian());
  }
}
