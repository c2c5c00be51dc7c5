package org.fmcit.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fmcit.io.report.Example.A;
import static org.fmcit.io.report.Example.B;
import static org.fmcit.io.report.Example.C;
import static org.fmcit.io.report.Example.D;
import static org.fmcit.io.report.Example.E;

import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.fmcit.DataSet;
import org.fmcit.basis.BasisTest;
import org.fmcit.io.Programs;
import org.fmcit.search.Discovery;
import org.fmcit.search.DiscoveryResult;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens the report in headless Chromium, where visitor.html clicks and types. */
class BrowserTest {
  private static final String COMMAND = "fmcit discover '<u>t</u>.csv'";
  private static final Map<String, String> SEEN = new HashMap<>();

  @BeforeAll
  static void visitTheExample(@TempDir Path folder) throws Exception {
    Report report = Report.of(Example.DATA, Example.result()).withCommand(COMMAND);
    SEEN.putAll(visit(report, folder));
  }

  private static Map<String, String> visit(Report report, Path folder) throws Exception {
    Map<String, String> seen = new HashMap<>();
    List<String> command = new ArrayList<>();
    command.add(Programs.find("chromium", "chromium-browser", "google-chrome"));
    OutputFolder.prepare(folder, List.of()).write(report);
    Path visitor = folder.resolve("visitor.html");
    try (InputStream page = BrowserTest.class.getResourceAsStream("visitor.html")) {
      Files.copy(page, visitor);
    }
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.addAll(
        List.of(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--allow-file-access-from-files",
            "--window-size=1400,1000",
            "--user-data-dir=" + folder.resolve("profile"),
            "--dump-dom",
            visitor.toUri().toString()));
    String dom = Programs.run(command, folder);
    assertThat(dom).doesNotContain("<iframe");
    for (String entry : dom.substring(dom.indexOf("SEEN ") + 5, dom.indexOf(" END")).split(" ")) {
      String[] parts = entry.split("=", 2);
      seen.put(parts[0], URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
    }
    assertThat(seen).doesNotContainKey("error");
    return seen;
  }

  @Test
  void aClickOnAnEdgeShowsItsEvidence() {
    assertThat(SEEN.get("clicked"))
        .contains(
            A + " is a direct cause of " + C,
            "Held fixed" + B,
            "0.0123 (level 0.05)",
            "script, on 50 rows",
            "Joined in 3 of 4 subsamples");
  }

  @Test
  void theOrderSearchExplainsALeanAndAnAbsentPair(@TempDir Path folder) throws Exception {
    Random random = new Random(1);
    double[][] rows = new double[500][];
    for (int row = 0; row < rows.length; row++) {
      double[] noise = IntStream.range(0, 5).mapToDouble(c -> random.nextGaussian()).toArray();
      double curve = 2 * Math.sin(2 * noise[0]) + 0.5 * noise[1];
      rows[row] =
          new double[] {
            noise[0], curve, noise[2], noise[2] + noise[3], noise[3] + noise[2] + noise[4]
          };
    }
    DataSet data = DataSet.ofRows(List.of("a", "b", "c", "d", "e"), rows);
    DiscoveryResult result = Discovery.withDefaults().withTest(BasisTest.withDefaults()).run(data);
    Map<String, String> seen = visit(Report.of(data, result).withCommand(COMMAND), folder);
    assertThat(seen.get("clicked"))
        .contains("A lean.", "prefers a as the cause of b", "fit by", "confirmed it")
        .contains("b shows no steady rise or fall", "Measured for b with nothing held fixed")
        .doesNotContain("direct cause");
    assertThat(seen.get("separated"))
        .contains("No edge between a and d", "would not improve the fit");
    assertThat(seen).containsEntry("relation", "500 1");
  }

  @Test
  void theScatterPlotShowsCategoriesAndSkipsMissingCells() {
    assertThat(SEEN).containsEntry("points", "50");
    assertThat(SEEN.get("clicked")).contains(Example.LEVEL, "10 more lack a value");
  }

  @Test
  void anUnstableArrowIsShownAsInDoubt() {
    assertThat(SEEN.get("clicked")).contains("In doubt. Only 2 of 4 subsamples gave this arrow.");
    assertThat(SEEN).containsEntry("doubtful", "1 1");
  }

  @Test
  void noListOrTableHidesARow() {
    assertThat(SEEN).containsEntry("clipped", "0");
  }

  @Test
  void theKeyboardReachesAnEdge() {
    assertThat(SEEN).containsEntry("entered", C + "|" + D);
  }

  @Test
  void aMissingEdgeIsExplained() {
    assertThat(SEEN.get("separated"))
        .contains("No edge between", "Held fixed" + C, "0.75", "to decide on the edge");
    assertThat(SEEN.get("forbidden")).contains(E, "knowledge forbids both directions");
    assertThat(SEEN.get("unknown")).contains("No column is named");
  }

  @Test
  void aNodeIsFoundWithItsNeighboursAndThePictureMoves() {
    assertThat(SEEN)
        .containsEntry("found", C + "|" + D)
        .containsEntry("zoomed", "true")
        .containsEntry("moved", "true");
  }

  @Test
  void namesStayText() {
    assertThat(SEEN)
        .containsEntry("names", String.join("|", A, B, C, D, E))
        .containsEntry("command", COMMAND)
        .containsEntry("strangers", "0");
  }

  @Test
  void nothingIsLoadedFromOutside() {
    assertThat(SEEN).containsEntry("outside", "0");
  }
}
