package org.fmcit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  private static final String TRUTH = "rain -> wet <- sprinkler\nwet -> slippery\n";

  @TempDir Path folder;

  private Path graph(String text) throws IOException {
    return Files.writeString(folder.resolve("graph.txt"), text);
  }

  @Test
  void printsARowForEachPairAndASummary() throws IOException {
    Outcome outcome = Outcome.of("check", Tables.collider(folder, 400), "--graph", graph(TRUTH));
    assertThat(outcome.out()).startsWith("x\ty\tgiven\tp_value\tverdict\t");
    assertThat(outcome.rows()).hasSize(6).allMatch(row -> row.length == 12 && row[4].equals("ok"));
    assertThat(outcome.err()).contains("Checked 3 edges and 3 pairs", "No objection.");
  }

  @Test
  void objectionsComeFirstAndAreDrawn() throws IOException {
    Path data = Tables.collider(folder, "=rain,<b>,wet,slippery", 400);
    Path wrong =
        graph("dag { u [latent] u -> wet \"=rain\" -> {wet \"<b>\"} \"<b>\" -> wet slippery }");
    Path out = folder.resolve("out");
    List<String[]> rows = Outcome.of("check", data, "--graph", wrong, "--out", out).rows();

    assertThat(rows.get(0))
        .startsWith("wet", "slippery")
        .contains("missing-edge")
        .endsWith("1", "");
    assertThat(rows.get(1)).contains("missing-edge").endsWith("2", "1");
    assertThat(rows.get(3)).startsWith("=rain", "<b>").contains("unsupported-edge");
    assertThat(out.resolve("check.tsv")).content().contains("'=rain\t<b>\t");
    assertThat(out.resolve("check.json"))
        .content()
        .contains("\"format\": \"fmcit-check\"", "\"explained_by\": 1", "\"seed\"");
    assertThat(out.resolve("check.svg"))
        .content()
        .containsOnlyOnce("class=\"edge missing-edge\" data-rank=\"1\"")
        .containsPattern("edge unsupported-edge\"[^>]*><title>[^<]* =rain --&gt; &lt;b&gt;")
        .containsPattern("italic[^>]*><title>u<");
    assertThat(out.resolve("check.html"))
        .content()
        .contains("It also explains")
        .doesNotContain("and <b>", "{{");
  }

  @Test
  void replacesOnlyAnEarlierCheck() throws IOException {
    Path data = Tables.collider(folder, 100);
    Object[] command = {"check", data, "--graph", graph(TRUTH), "--out", folder, "-q"};
    Outcome.of(command).assertSuccess();
    assertThat(Outcome.of(command).assertSuccess().out())
        .isEqualTo(Files.readString(folder.resolve("check.tsv")));
    Files.writeString(
        folder.resolve("check.json"), "{\"format\": \"fmcit-check\", \"version\": 2}");
    Outcome.of(command).assertRefusal("newer fmcit");
    Files.writeString(folder.resolve("check.json"), "mine");
    Outcome.of(command).assertRefusal("is in the way");
    assertThat(folder.resolve("check.json")).hasContent("mine");
  }

  @Test
  void saysWhichColumnsTookNoPart() throws IOException {
    Path data = Tables.collider(folder, 200);
    Outcome outcome =
        Outcome.of("check", data, "--graph", graph("rain -> wet <- sprinkler"), "--drop", "wet");
    assertThat(outcome.rows())
        .singleElement()
        .satisfies(row -> assertThat(row).startsWith("rain", "sprinkler", ""));
    assertThat(outcome.err())
        .contains("'wet' was left out", "counts as latent", "does not name 'slippery'");
  }

  @Test
  void refusesWithTheLine() throws IOException {
    Path data = Tables.collider(folder, 50);
    Path unknown = graph(TRUTH + "season -> rain");
    Outcome.of("check", data, "--graph", unknown).assertRefusal("line 3", "'season'", "--latent");
    Outcome.of("check", data, "--graph", unknown, "--latent", "season").assertSuccess();
    Outcome.of("check", data, "--graph", graph(TRUTH + "slippery -> rain"))
        .assertRefusal("line 3", "cycle");
    Outcome.of("check", data).assertRefusal("--graph");
  }

  @Test
  void checksEachGraphFileOfASearchInItsFolder() throws IOException {
    Path data = Tables.collider(folder, "rain fall,+sprinkler,wet,glätte", 400);
    Path run = folder.resolve("run");
    Outcome.of("discover", data, "--search", "pc", "--test", "fisherz", "--out", run)
        .assertSuccess();
    List<String> files =
        List.of(
            "graph.json",
            "graph.txt",
            "graph.dot",
            "graph.dagitty",
            "graph.graphml",
            "edges.csv",
            "matrix-causal-learn.csv",
            "matrix-pcalg-cpdag.csv");
    for (String file : files) {
      assertThat(
              Outcome.of("check", data, "--graph", run.resolve(file), "--test", "fisherz").rows())
          .as(file)
          .hasSize(6)
          .allMatch(row -> row[4].equals("ok"));
    }
    Outcome.of("check", data, "--graph", run.resolve("graph.json"), "--out", run).assertSuccess();
    assertThat(run.resolve("report.html")).exists();
  }

  @Test
  void theTruthOfASearchMayHaveAnyFormat() throws IOException {
    Outcome outcome =
        Outcome.of(
            "discover",
            Tables.collider(folder, 400),
            "--search",
            "pc",
            "--test",
            "fisherz",
            "--truth",
            graph(TRUTH));
    assertThat(outcome.assertSuccess().out()).containsPattern("SHD\\W+0");
  }
}
