package org.fmcit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated("It replaces standard input.")
class ServeCommandTest {
  private static final String ASK = "{'queries': [{'x': 'X1', 'y': 'X2', 'given': ['X3']}]}";

  /** Single quotes in the lines stand for double ones. */
  private static Outcome serve(Object data, String... lines) {
    InputStream before = System.in;
    String text = String.join("\n", lines).replace('\'', '"');
    System.setIn(new ByteArrayInputStream(text.getBytes(UTF_8)));
    try {
      return Outcome.of("serve", data);
    } finally {
      System.setIn(before);
    }
  }

  private static String table(int version, String columns, String rows) {
    return "{'format': 'fmcit-table', 'version': %s, 'columns': [%s], 'rows': [%s]}"
        .formatted(version, columns, rows);
  }

  @Test
  void answersAsTheTestCommandDoesAndOutlivesBadRequests() {
    List<String> lines =
        serve(
                Tables.EXAMPLE,
                "{'queries': [",
                "{'queries': [{'x': 'X1', 'y': 'X22'}]}",
                "",
                "{'queries': [{'x': 'X1', 'y': 'X2', 'givn': []}]}",
                "{'queries': [{'x': 'X1', 'y': 2}]}",
                "{'queries': [{'x': 'X1'}]}",
                ASK)
            .assertSuccess()
            .out()
            .lines()
            .toList();
    assertThat(lines).hasSize(7);
    assertThat(lines.get(0)).startsWith("{\"format\":\"fmcit-serve\",\"version\":1,");
    assertThat(lines.subList(1, 6)).allMatch(line -> line.startsWith("{\"error\":"));
    assertThat(lines.get(2)).contains("X22");
    assertThat(lines.get(3)).contains("Did you mean 'given'?");
    String[] alone =
        Outcome.of("test", Tables.EXAMPLE, "--x", "X1", "--y", "X2", "--given", "X3").rows().get(0);
    assertThat(Double.parseDouble(lines.get(6).replaceAll(".*\"p_value\":([^,]+),.*", "$1")))
        .isCloseTo(Double.parseDouble(alone[4]), withinPercentage(1e-10));
  }

  @Test
  void theFirstLineMayBeATableThatStatesItsTypes() {
    String[] labels = {"'NA'", "'1'", "'01'", "null"};
    String rows =
        IntStream.range(0, 80)
            .mapToObj(row -> "[" + labels[row % 4] + "," + Math.sin(row * row) + ",7,1]")
            .collect(Collectors.joining(","));
    String columns =
        "{'name': 'a, b', 'type': 'ordinal', 'levels': ['NA', '1', '01']}, {'name': 'é'},"
            + "{'name': 'kept', 'keep': true}, {'name': 'gone', 'drop': true}";
    Outcome outcome =
        serve("-", table(1, columns, rows), "{'queries': [{'x': 'a, b', 'y': 'é'}]}")
            .assertSuccess();
    assertThat(outcome.err()).contains("1 ordinal: a, b (3 levels)", "20 missing cells");
    assertThat(outcome.out())
        .contains("\"columns\":[\"a, b\",\"é\",\"kept\"]", "\"rows\":60,\"status\":\"complete\"");
  }

  @Test
  void aFaultyTableIsRefused() {
    String columns = "{'name': 'a'}, {'name': 'b'}";
    serve("-", table(2, columns, "[1, 2]")).assertRefusal("newer fmcit");
    serve("-", table(1, columns, "[1, 2], [3]")).assertRefusal("row 2 has 1 cells");
    serve("-", table(1, columns, "[1, [2]]")).assertRefusal("a cell must be");
    serve("-", table(1, columns, "")).assertRefusal("no rows");
    serve("-", table(1, columns, "[1, 2")).assertRefusal("malformed JSON");
    serve("-").assertRefusal("empty");
  }
}
