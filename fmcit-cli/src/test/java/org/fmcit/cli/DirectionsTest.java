package org.fmcit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.fmcit.Context;
import org.fmcit.TestRegistry;
import org.fmcit.io.graph.GraphFormat;
import org.fmcit.io.resume.ResumableSearch;
import org.fmcit.io.table.LoadedTable;
import org.fmcit.io.table.TableReader;
import org.fmcit.search.Discovery;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A curved pair, which leans, beside a linear Gaussian pair, whose direction nothing tells. */
class DirectionsTest {
  @TempDir Path folder;
  private Path data;
  private Path out;

  @BeforeEach
  void writeData() throws IOException {
    Random random = new Random(3);
    List<String> lines = new ArrayList<>(List.of("effect,cause,u,v"));
    for (int row = 0; row < 600; row++) {
      double cause = random.nextGaussian();
      double effect = 2 * Math.sin(2 * cause) + 0.5 * random.nextGaussian();
      double u = random.nextGaussian();
      lines.add(effect + "," + cause + "," + u + "," + (u + random.nextGaussian()));
    }
    data = Files.write(folder.resolve("data.csv"), lines);
    out = folder.resolve("out");
  }

  private Outcome discover(Object... options) {
    Stream<Object> start = Stream.of("discover", data, "--test", "basis");
    return Outcome.of(Stream.concat(start, Stream.of(options)).toArray()).assertSuccess();
  }

  private String file(String name) throws IOException {
    return Files.readString(out.resolve(name));
  }

  @Test
  void aLeanIsNamedAndIsNowhereAnArrow() throws IOException {
    assertThat(discover("--out", out).out())
        .containsPattern("effect --- cause +0\\.\\d\\d +neither +effect +leans to effect \\(\\d")
        .contains("1 lean, 1 open")
        .doesNotContain("-->");
    assertThat(file("graph.txt")).contains("effect --- cause").doesNotContain("-->");
    assertThat(file("graph.dagitty")).startsWith("pdag").doesNotContain("->");
    assertThat(file("graph.dot")).contains("dir=none, basis=lean, lean_to=\"effect\"");
    assertThat(file("graph.graphml")).contains("\"lean_to\">effect<").doesNotContain(">arrow<");
    assertThat(file("graph.svg"))
        .contains("class=\"lean\"")
        .doesNotContain("class=\"head\"", "hollow");
    assertThat(file("edges.csv")).containsPattern("effect,cause,tail,tail,.*,lean,effect,\\d");
    assertThat(file("matrix-causal-learn.csv")).contains("effect,0,-1,0,0", "cause,-1,0,0,0");
    assertThat(file("graph.json"))
        .contains("\"version\": 1", "\"lean_to\": \"effect\"", "\"margin\"", "\"gain\"")
        .doesNotContain("\"arrow\"");
    assertThat(file("settings.json")).contains("\"version\": 2");
    assertThat(file("evidence.csv").lines())
        .hasSize(7)
        .anyMatch(row -> row.matches("u,v,adjacent,.*,\\d+\\.\\d+"));
    assertThat(file("report.html"))
        .contains("A lean: B is the likelier effect")
        .doesNotContain("pool-size");
  }

  @Test
  void aDagDirectsEveryEdgeInEveryFileAndSaysWhichAreUnsure() throws IOException {
    Path truth =
        Files.writeString(
            folder.resolve("truth.txt"),
            "Graph Nodes:\neffect;cause;u;v\nGraph Edges:\n1. cause --> effect\n");
    assertThat(discover("--dag", "--out", out, "--truth", truth).out())
        .containsPattern("cause --> effect +0\\.\\d\\d +neither +lean \\(\\d")
        .containsPattern("[uv] --> [uv] +0\\.\\d\\d +rising +arbitrary")
        .contains(
            "1 lean, 1 arbitrary",
            "CPDAG SHD: 1",
            "DAG arrow recall: 1.000",
            "DAG arrow precision: 0.500");
    assertThat(file("graph.txt")).contains("cause --> effect").doesNotContain("---");
    assertThat(file("graph.dagitty")).startsWith("dag").doesNotContain("--");
    assertThat(file("graph.dot"))
        .contains("style=dashed", "style=dotted")
        .doesNotContain("dir=none");
    assertThat(file("graph.graphml")).contains("\"basis\">arbitrary<").doesNotContain("---");
    assertThat(file("graph.svg"))
        .contains("hollow", "Dotted: an arbitrary")
        .doesNotContain("class=\"head\"");
    assertThat(file("edges.csv")).contains(",arbitrary,,").doesNotContain("tail,tail");
    assertThat(file("matrix-causal-learn.csv")).contains("effect,0,1,0,0", "cause,-1,0,0,0");
    assertThat(file("matrix-pcalg-cpdag.csv")).contains("effect,0,1,0,0", "cause,0,0,0,0");
    assertThat(file("graph.json"))
        .contains("\"version\": 2", "\"kind\": \"dag\"", "\"basis\": \"arbitrary\"");
  }

  @Test
  void aFormatWithoutRoomForItHasTheUnsureArrowsListedBesideIt() {
    assertThat(discover("--dag", "--format", "tetrad", "--quiet").err())
        .contains("only leans: cause --> effect.")
        .containsPattern("arbitrary: [uv] --> [uv]\\.");
    assertThat(discover("--dag", "--search", "pc").out()).contains("0 leans, 2 arbitrary");
  }

  @Test
  void anOrderSearchResumesFromItsAnswersAndSubsamples() {
    LoadedTable table = TableReader.withDefaults().read(data);
    Discovery search =
        Discovery.withDefaults().withTest(TestRegistry.load().get("rcot")).withBootstrap(2);
    Context context = Context.withDefaults();
    try (ResumableSearch first =
        ResumableSearch.open(out, search.withBootstrap(1), table, context, "v")) {
      first.run();
    }
    try (ResumableSearch second = ResumableSearch.open(out, search, table, context, "v")) {
      assertThat(second.storedResults()).isGreaterThan(2);
      assertThat(GraphFormat.JSON.format(second.run()))
          .contains("lean_to")
          .isEqualTo(GraphFormat.JSON.format(search.run(table.data(), context)));
    }
  }
}
