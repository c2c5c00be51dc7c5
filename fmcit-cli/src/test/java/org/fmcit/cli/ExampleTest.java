package org.fmcit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fmcit.DataSet;
import org.fmcit.io.graph.TetradText;
import org.fmcit.io.table.TableReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps examples/ and its copies in the manual true. */
class ExampleTest {
  private static final Path SOURCE = Tables.ROOT.resolve("examples/Example.java");

  @Test
  void theJavaExampleCompilesAndAgreesWithTheCommand() throws IOException, InterruptedException {
    Process java = OtherJava.start(SOURCE);
    String output = new String(java.getInputStream().readAllBytes(), UTF_8);
    assertThat(java.waitFor()).as(output).isZero();

    List<String> lines = output.lines().filter(line -> line.matches("[-.E\\d]+|X\\d.*")).toList();
    String[] row =
        Outcome.of("test", Tables.EXAMPLE, "--x", "X1", "--y", "X2", "--given", "X3").rows().get(0);
    assertThat(Double.parseDouble(lines.get(0)))
        .isCloseTo(Double.parseDouble(row[4]), within(1e-12));
    String graph = Outcome.of("discover", Tables.EXAMPLE, "--format", "tetrad").out();
    assertThat(lines.subList(1, lines.size()))
        .isNotEmpty()
        .isEqualTo(TetradText.parse(graph).toString().lines().toList());
  }

  @Test
  void theManualShowsTheSameFiveLines() throws IOException {
    List<String> body =
        Files.readAllLines(SOURCE).stream()
            .filter(l -> l.startsWith("    "))
            .map(String::strip)
            .toList();
    assertThat(body).hasSize(5);
    for (String page : List.of("README.md", "docs/usage.md")) {
      assertThat(Files.readString(Tables.ROOT.resolve(page)))
          .as(page)
          .contains("```java\n" + String.join("\n", body) + "\n```");
    }
  }

  @Test
  void theFieldsTableIsWhatItsGeneratorPrints() throws IOException, InterruptedException {
    Path folder = Tables.ROOT.resolve("examples/fields");
    Process java = OtherJava.start(folder.resolve("Fields.java"));
    String output = new String(java.getInputStream().readAllBytes(), UTF_8);
    assertThat(java.waitFor()).as(output).isZero();
    assertThat(output.lines().filter(line -> line.contains(",")))
        .containsExactlyElementsOf(Files.readAllLines(folder.resolve("fields.csv")));
  }

  @Test
  void theExampleTableIsWhatItsStatedCommandDraws(@TempDir Path folder) throws IOException {
    String prefix = "fmcit ";
    String command =
        Files.readAllLines(Tables.ROOT.resolve("examples/README.md")).stream()
            .filter(line -> line.startsWith(prefix + "simulate "))
            .findFirst()
            .orElseThrow();
    Object[] words = command.substring(prefix.length()).split(" ");
    words[words.length - 1] = folder.toString();
    Outcome.of(words).assertSuccess();

    assertThat(folder.resolve("truth.graph.txt")).hasSameTextualContentAs(Tables.EXAMPLE_TRUTH);
    DataSet drawn = TableReader.withDefaults().read(folder.resolve("data.csv")).data();
    DataSet stored = TableReader.withDefaults().read(Tables.EXAMPLE).data();
    assertThat(stored.names()).isEqualTo(drawn.names());
    for (int column = 0; column < drawn.columnCount(); column++) {
      // The last digit of a sine or a logarithm may differ between processors.
      assertThat(stored.column(column).values())
          .containsExactly(drawn.column(column).values(), within(1e-9));
    }
  }
}
