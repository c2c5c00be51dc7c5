package org.fmcit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.fmcit.io.internal.AtomicFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchCommandTest {
  private static final Path ROOT = Path.of(System.getProperty("fmcit.root"));
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void runsAPartOfAConfigAndPrintsItsTables() {
    assertThat(bench("--method fisherz,rcit --where data=product --trials 4")).isZero();
    assertThat(out.toString()).containsPattern("product +\\| fisherz +\\| 4 \\+ 4 of 100");
    assertThat(err.toString()).contains("16 trials to run");
    assertThat(folder.resolve("small/tests.csv")).isNotEmptyFile();
  }

  @Test
  void aRunOfFailuresHasAFailingStatusAndNamesTheFlag() {
    Path config = folder.resolve("short.yaml");
    AtomicFiles.write(
        config,
        """
        format: 1
        experiments:
          - {name: a, trials: 2, data: [{family: wave, settings: {rows: 4}}], methods: [{test: kcit}]}
        """);
    Outcome failed = Outcome.of("bench", config, "--out", folder);
    assertThat(failed.status()).isEqualTo(2);
    assertThat(failed.err()).contains("Every trial failed", "--retry-failed");
    assertThat(folder.resolve("short/a-trials.csv")).isNotEmptyFile();
    Outcome.of("bench", ROOT.resolve("paper-configs/table3.yaml"))
        .assertRefusal("--data sachs=PATH");
  }

  @ParameterizedTest
  @CsvSource({
    "--method fisher, fisherz",
    "--where rows, KEY=A",
    "--trials 0, at least 1",
    "--minutes -1, minutes",
    "--discard nothing, nothing",
    "--data x.csv, no data file",
    "--tables-only, no trial",
    "--tables-only --retime 2, runs nothing"
  })
  void refusesBadOptions(String options, String advice) {
    assertThat(bench(options)).isEqualTo(2);
    assertThat(err.toString()).contains(advice);
    assertThat(folder.resolve("small/tables.md")).doesNotExist();
  }

  @Test
  void aTestInAJarOfItsOwnJoinsAGridAndASearch() throws Exception {
    Path example = ROOT.resolve("examples/own-test");
    Path classes = folder.resolve("classes");
    Path jar = folder.resolve("own-test.jar");
    tool(
        "javac",
        "-proc:none",
        "-cp",
        CLASS_PATH,
        "-d",
        classes,
        example.resolve("SpearmanTest.java"));
    tool("jar", "--create", "--file", jar, "-C", classes, ".", "-C", example, "META-INF");
    Process process =
        new ProcessBuilder(
                words(
                    Path.of(System.getProperty("java.home"), "bin", "java"),
                    "-Duser.language=de",
                    "-cp",
                    CLASS_PATH + File.pathSeparator + jar,
                    Main.class.getName(),
                    "bench",
                    example.resolve("own-test.yaml"),
                    "--out",
                    folder))
            .redirectErrorStream(true)
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
    assertThat(Files.readString(folder.resolve("own-test/tables.md")))
        .containsPattern("spearman \\| 1 +\\| 50 \\+ 50 \\| 0\\.\\d+ \\S+ \\| 1\\.000")
        .containsPattern("pc +\\| spearman \\| 5 +\\| 0\\.\\d+")
        .doesNotContain("Failed");
  }

  private int bench(String options) {
    Path config = folder.resolve("small.yaml");
    AtomicFiles.write(
        config,
        """
        format: 1
        experiments:
          - name: tests
            trials: 100
            data: [{family: wave}, {family: product, settings: {rows: 100}}]
            methods: [{test: fisherz}, {test: rcit}, {test: kcit}]
            plots: []
        """);
    String[] start = words("bench", config, "--out", folder);
    String[] args =
        Stream.concat(Stream.of(start), Stream.of(options.split(" "))).toArray(String[]::new);
    return Main.run(new PrintWriter(out), new PrintWriter(err), args);
  }

  private void tool(String name, Object... args) {
    PrintWriter messages = new PrintWriter(err);
    int status = ToolProvider.findFirst(name).orElseThrow().run(messages, messages, words(args));
    assertThat(status).as(err::toString).isZero();
  }

  private static String[] words(Object... parts) {
    return Stream.of(parts).map(Object::toString).toArray(String[]::new);
  }
}
