package org.fmcit.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fmcit.Column;
import org.fmcit.DataSet;
import org.fmcit.io.Xml;
import org.fmcit.io.graph.TetradText;
import org.fmcit.io.internal.FolderLock;
import org.fmcit.search.DiscoveryResult;
import org.fmcit.search.Knowledge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  private static final DiscoveryResult RESULT = Example.result();
  private static final Report REPORT = Report.of(Example.DATA, RESULT);

  @TempDir Path folder;

  private List<String> write(Report report) {
    return OutputFolder.prepare(folder, List.of()).write(report);
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  @Test
  void holdsTheGraphTheTestsTheSettingsAndTheReport() throws IOException {
    assertThat(write(REPORT.withCommand("fmcit discover t.csv").withDetail("seed", 7))).isEmpty();
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(
            "report.html",
            "settings.json",
            "evidence.csv",
            "tests.csv",
            "edges.csv",
            "graph.svg",
            "graph.txt",
            "graph.dot",
            "graph.graphml",
            "graph.dagitty",
            "graph.json",
            "matrix-causal-learn.csv",
            "matrix-pcalg-cpdag.csv");
    assertThat(TetradText.read(folder.resolve("graph.txt"))).isEqualTo(RESULT.graph());
    assertThat(read("tests.csv")).hasLineCount(1 + RESULT.tests().size());
    assertThat(read("settings.json"))
        .contains(
            "\"command\": \"fmcit discover t.csv\"", "\"seed\": \"7\"", "\"alpha\": \"0.05\"");
    assertThat(read("graph.json")).contains("\"p_value\": 0.0123", "\"stability\": 0.75");
  }

  @Test
  void everyPairHasItsEvidence() throws IOException {
    write(REPORT);
    assertThat(read("evidence.csv").lines())
        .hasSize(1 + 10)
        .startsWith(
            "\uFEFFx,y,verdict,given,statistic,p_value,status,rows,alpha,independent,stage,test,stability,gain")
        .contains(
            "<b>x</b>,'=1+1,adjacent,\"a\"\"b\",2.5,0.0123,complete,50,0.05,false,skeleton,script,0.75,",
            "<b>x</b>,größe,separated,'=1+1,2.5,0.75,complete,50,0.05,true,skeleton,script,0,",
            "größe," + Example.E + ",forbidden,,,,,,,,,,0,");
    for (String table : List.of("evidence.csv", "tests.csv", "edges.csv")) {
      assertThat(read(table)).contains("'=1+1").doesNotContainPattern("(?m)(^|,)\"?=");
    }
  }

  @Test
  void aLessStableEdgeIsThinner() throws Exception {
    write(REPORT);
    List<Double> widths =
        Xml.texts(read("graph.svg"), "//path[@class='line']/@stroke-width").stream()
            .map(Double::valueOf)
            .toList();
    assertThat(widths.get(0)).isLessThan(widths.get(1));
    assertThat(widths.get(1)).isEqualTo(widths.get(2));
  }

  @Test
  void aNameThatAFormatCannotHoldGetsAStandInAndATable() throws IOException {
    write(REPORT);
    Files.writeString(folder.resolve("mine.txt"), "keep");
    double[] sparse = new double[20];
    Arrays.setAll(sparse, row -> row < 2 ? row : Double.NaN);
    double[] full = IntStream.range(0, 20).asDoubleStream().toArray();
    DataSet data =
        DataSet.of(Column.numeric("two words", sparse), Column.numeric("two_words", full));
    DiscoveryResult result = Example.search().withKnowledge(Knowledge.none()).run(data);
    assertThat(write(Report.of(data, result)))
        .singleElement()
        .asString()
        .contains("graph.txt", "'two_words_' for 'two words'", "graph-names.csv");
    assertThat(read("graph.txt")).contains("two_words_;two_words\n");
    assertThat(read("graph-names.csv"))
        .isEqualTo("file,name,column\ngraph.txt,two_words_,two words\n");
    assertThat(TetradText.read(folder.resolve("graph.txt"), data.names()).edges())
        .isEqualTo(result.graph().edges());
    assertThat(read("report.html")).contains("graph-names.csv");
    assertThat(read("edges.csv")).contains(",adjacent,,,,undecided,2,");
    assertThat(read("mine.txt")).isEqualTo("keep");
    write(REPORT);
    assertThat(folder.resolve("graph-names.csv")).doesNotExist();
    Files.writeString(folder.resolve("graph-names.csv"), "mine");
    assertThatThrownBy(() -> write(REPORT)).hasMessageContaining("in the way");
  }

  @Test
  void twoReportsAreNotWrittenAtOnce() {
    FolderLock other = FolderLock.forWriting(folder);
    try (other) {
      assertThatThrownBy(() -> write(REPORT)).hasMessageContaining("Another run is writing");
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aPagGetsThePagCodingAndItsOwnLegend() throws IOException {
    write(
        Report.of(
            Example.DATA,
            Example.search().with("search", "fci").with("fci-start", "pc").run(Example.DATA)));
    assertThat(folder.toFile().list())
        .contains("matrix-pcalg-pag.csv")
        .doesNotContain("matrix-pcalg-cpdag.csv");
    assertThat(read("report.html"))
        .contains("B does not cause A. Either A causes B", "may be hidden");
  }

  @Test
  void neitherAnInputNorAStrangersFileIsOverwritten() throws IOException {
    Path file = Files.writeString(folder.resolve("edges.csv"), "a,b");
    assertThatThrownBy(() -> OutputFolder.prepare(folder, List.of(file)))
        .hasMessageContaining("overwrite the input");
    assertThatThrownBy(() -> write(REPORT)).hasMessageContaining("edges.csv is in the way");
    assertThat(file).hasContent("a,b");
  }

  @Test
  void theOutputOfANewerVersionIsRefused() throws IOException {
    Files.writeString(folder.resolve("settings.json"), "{\"format\":\"fmcit-run\",\"version\":3}");
    assertThatThrownBy(() -> write(REPORT)).hasMessageContaining("newer fmcit");
  }

  @Test
  void thePageSaysWhatDataItEmbeds() throws IOException {
    write(REPORT.withSampleRows(20));
    assertThat(read("report.html")).contains("embeds 20 of the 60 rows", "lo\\u003c/i>");
    write(REPORT.withSampleRows(0));
    assertThat(read("report.html"))
        .contains("embeds no rows", "\"sample\":[]")
        .doesNotContain("lo\\u003c/i>", "\"stops\":");
  }

  @Test
  void theEdgeListShowsTheClosestTestAndTheStability() {
    assertThat(EdgeList.format(RESULT))
        .startsWith("CPDAG with 5 nodes and 3 edges.\n\n")
        .containsPattern(
            "Edge +Strength +Shape +Doubt +p-value +Rows +Test +Stability +Same marks +Given\n"
                + "<b>x</b> --> =1\\+1 +0.00 +neither +unstable +0.0123 +50 +script +75% +50% +\\{a\"b}\n")
        .contains("Without an edge: " + Example.E);
  }
}
