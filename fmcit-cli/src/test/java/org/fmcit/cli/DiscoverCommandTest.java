package org.fmcit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.fmcit.io.graph.GraphFormat;
import org.fmcit.search.Discovery;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class DiscoverCommandTest {
  private static final String TRUTH =
      """
      Graph Nodes:
      rain;sprinkler;wet;slippery

      Graph Edges:
      1. rain --> wet
      2. sprinkler --> wet
      3. wet --> slippery
      """;

  @TempDir Path folder;
  private Path data;

  @BeforeEach
  void writeData() throws IOException {
    data = Tables.collider(folder, 300);
  }

  private Outcome pc(Object... options) {
    List<Object> args =
        new ArrayList<>(List.of("discover", data, "--search", "pc", "--test", "fisherz"));
    args.addAll(Arrays.asList(options));
    return Outcome.of(args.toArray());
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static Discovery parsed(String... args) {
    return CommandLine.populateCommand(new SearchOptions(), args).discovery();
  }

  @Test
  void theDefaultsFindTheExamplesGraphAlikeAtOneAndTwoThreads() {
    Outcome one =
        Outcome.of("discover", Tables.EXAMPLE, "--truth", Tables.EXAMPLE_TRUTH, "--threads", 1);
    Outcome two =
        Outcome.of("discover", Tables.EXAMPLE, "--truth", Tables.EXAMPLE_TRUTH, "--threads", 2);
    assertThat(one.assertSuccess().out())
        .isEqualTo(two.out())
        .containsPattern("order with fmcit-latent at alpha 0\\.\\d+")
        .containsPattern("The score proposed \\d+ edges")
        .containsPattern("Queries: \\d+ to fmcit-latent")
        .containsPattern("skeleton F1: (0\\.9|1\\.0)");
  }

  @Test
  void aMachineFormatHasStandardOutputToItself() throws IOException {
    Outcome outcome = pc("--format", "tetrad", "--truth", write("truth.txt", TRUTH), "--quiet");
    assertThat(outcome.assertSuccess().out().strip()).isEqualTo(TRUTH.strip());
    assertThat(outcome.err().lines())
        .startsWith("Against the truth:")
        .contains("  skeleton F1: 1.000", "  arrowhead recall: 1.000", "  CPDAG SHD: 0");
  }

  @Test
  void aNameWithASpaceIsPrintedWithAStandIn() throws IOException {
    Tables.collider(folder, "heavy rain,sprinkler,wet,slippery", 300);
    Outcome outcome = pc("--format", "tetrad", "--quiet").assertSuccess();
    assertThat(outcome.out()).contains("heavy_rain --> wet");
    assertThat(outcome.err()).contains("heavy_rain for 'heavy rain'");
  }

  @Test
  void scoresCountAMissedEdge() throws IOException {
    Path truth = write("truth.txt", TRUTH + "4. rain --> slippery\n");
    assertThat(pc("--truth", truth).out())
        .contains(
            "skeleton precision: 1.000",
            "skeleton recall: 0.750",
            "skeleton F1: 0.857",
            "skeleton SHD: 1");
  }

  @Test
  void knowledgeIsObeyed() throws IOException {
    Path knowledge = write("knowledge.txt", "requiredirect\nrain sprinkler\n");
    assertThat(pc("--knowledge", knowledge, "--format", "tetrad").out())
        .contains("rain --> sprinkler");
  }

  @Test
  void theSummarySaysWhatWasReadAndWhatWasLeftOut() throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(data));
    for (int i = 1; i < lines.size(); i++) {
      lines.set(i, lines.get(i) + ",7," + (i <= 5 ? "NA" : i % 3 == 0 ? "red" : "blue"));
    }
    lines.set(0, lines.get(0) + ",batch,colour");
    Files.write(data, lines);
    assertThat(pc().assertSuccess().err())
        .startsWith("Read ")
        .contains("300 rows", "5 columns", "5 missing cells", "4 numeric", "1 categorical")
        .containsPattern("left out.*batch.*(constant|same|one value)");
  }

  @Test
  void optionsOverrideThePresetAndLeaveTheRest() {
    Discovery paper = Discovery.paperPreset();
    Discovery changed =
        parsed("--alpha", "0.2", "--preset", "paper", "--test", "fmcit", "--steps", "7");
    assertThat(changed.settings()).isEqualTo(paper.settings().and("alpha", 0.2));
    assertThat(changed.test().settings()).isEqualTo(paper.test().settings().and("steps", 7));
    assertThat(changed.screen().name()).isEqualTo("fisherz");
    assertThat(parsed("--preset", "paper", "--screen", "basis").screen().name()).isEqualTo("basis");
    assertThat(parsed().settings()).isEqualTo(Discovery.withDefaults().settings());
  }

  @Test
  void theHelpHasEverySearchSettingAndFormat() {
    assertThat(new CommandLine(new SearchFlags()).getCommandSpec().options())
        .extracting(option -> option.longestName().substring(2))
        .containsExactlyInAnyOrderElementsOf(Discovery.withDefaults().settings().asMap().keySet());
    assertThat(Outcome.of("discover", "--help").out()).contains(GraphFormat.names());
  }

  @Test
  void badOptionsAreRefused() throws IOException {
    pc("--alpha", 5).assertRefusal("alpha", "'5'");
    pc("--search", "ges").assertRefusal("gpc, pc, fci");
    pc("--preset", "papr").assertRefusal("Did you mean 'paper'?");
    pc("--format", "tetard").assertRefusal("Did you mean 'tetrad'?");
    pc("--search", "fci", "--format", "pcalg-cpdag").assertRefusal("pcalg-pag");
    pc("--screen-set", "colour=red").assertRefusal("'colour'");
    pc("--knowledge", folder.resolve("absent.txt")).assertRefusal("absent.txt");
    pc("--truth", write("truth.txt", TRUTH.replace("rain", "rein"))).assertRefusal("'rain'");
    pc("--out", data.resolve("run")).assertRefusal("Cannot write");
    Outcome.of("discover", Tables.collider(folder, 5)).assertRefusal("Too few rows");
  }

  @Test
  void anOutputFolderNeverReplacesAnInput() throws IOException {
    Path truth = write("graph.txt", TRUTH + "4. rain --> slippery\n");
    pc("--truth", truth, "--out", folder).assertRefusal("overwrite");
    assertThat(truth).content().contains("rain --> slippery");
  }

  @Test
  void theFolderRecordsTheCommandTheSeedAndTheScores() throws IOException {
    Path out = folder.resolve("Ann's run");
    pc("--out", out, "--seed", 5, "--truth", write("truth.txt", TRUTH)).assertSuccess();
    assertThat(out.resolve("graph.txt")).content().contains("rain --> wet");
    assertThat(out.resolve("report.html")).isNotEmptyFile();
    assertThat(out.resolve("settings.json"))
        .content()
        .contains("fmcit discover ", "Ann'\\\\''s run' --seed 5")
        .containsPattern("\"seed\" ?: \"5\"")
        .containsPattern("\"skeleton F1\" ?: \"1.000\"");
  }

  @Test
  void aRunKeepsOthersOutAndAfterAKillResumesAndEndsAlike() throws Exception {
    Path unbroken = folder.resolve("unbroken");
    Path resumed = Files.createDirectory(folder.resolve("resumed"));
    String expected =
        pc("--test", "rcot", "--bootstrap", 3, "--out", unbroken).assertSuccess().out();

    // With so many replicates the kill always comes first, and their number is not in the key.
    Process endless =
        OtherJava.start(
            Main.class.getName(),
            "discover",
            data,
            "--search=pc",
            "--test=rcot",
            "--bootstrap=1000000",
            "--out",
            resumed);
    try {
      while (resumeFiles(resumed).isEmpty() || Files.size(resumeFiles(resumed).get(0)) < 1500) {
        assertThat(endless.waitFor(10, TimeUnit.MILLISECONDS)).isFalse();
      }
      pc("--alpha", 0.2, "--out", resumed).assertRefusal("Another run is writing");
    } finally {
      endless.destroyForcibly().waitFor();
    }
    Path journal = resumeFiles(resumed).get(0);
    Files.write(journal, Arrays.copyOf(Files.readAllBytes(journal), 1500));

    Outcome second = pc("--test", "rcot", "--bootstrap", 3, "--out", resumed).assertSuccess();
    assertThat(second.err()).contains("Resuming");
    assertThat(second.out()).isEqualTo(expected);
    for (String file : List.of("graph.json", "tests.csv")) {
      assertThat(resumed.resolve(file)).hasSameBinaryContentAs(unbroken.resolve(file));
    }
    assertThat(resumeFiles(resumed)).isEmpty();
  }

  private static List<Path> resumeFiles(Path out) throws IOException {
    try (Stream<Path> files = Files.list(out)) {
      return files.filter(file -> file.getFileName().toString().startsWith("resume-")).toList();
    }
  }
}
