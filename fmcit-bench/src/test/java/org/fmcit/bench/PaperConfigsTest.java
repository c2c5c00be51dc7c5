package org.fmcit.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fmcit.bench.Runs.ONE_THREAD;
import static org.fmcit.bench.Runs.csv;
import static org.fmcit.bench.Runs.text;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fmcit.InputException;
import org.fmcit.io.internal.AtomicFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PaperConfigsTest {
  private static final Path PAPER_CONFIGS =
      Path.of(System.getProperty("fmcit.root"), "paper-configs");

  @TempDir Path folder;

  static List<Path> paperConfigs() throws IOException {
    try (Stream<Path> files = Files.list(PAPER_CONFIGS)) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("paperConfigs")
  void everyPaperConfigLoads(Path file) {
    Map<String, Path> data = new HashMap<>();
    if (file.endsWith("table3.yaml")) {
      data.put("sachs", standInForSachs());
    } else if (file.endsWith("public.yaml")) {
      Runs.chainWithCollider(folder, "small", 1);
      data.put("", folder);
    }
    Config config = Config.load(file, data);
    assertThat(config.file().experiments())
        .allSatisfy(table -> assertThat(table.rows()).isNotEmpty());
  }

  @Test
  void table3SaysWhereItsDataArePublished() {
    assertThatThrownBy(
            () ->
                Config.load(PAPER_CONFIGS.resolve("table3.yaml"), Map.of("", folder.resolve("no"))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("cmu-phil/example-causal-datasets", "Map.of(\"sachs\", path)");
  }

  /** From causal-learn's p-values: 23 true and 6 false positives among 40 dependent queries. */
  @Test
  void fisherZOnSachsMatchesCausalLearn() throws IOException {
    String data = System.getProperty("fmcit.data", "");
    assumeFalse(data.isEmpty());
    Path copy = Runs.file(folder, Files.readString(PAPER_CONFIGS.resolve("table3.yaml")));
    Config config = Config.load(copy, Map.of("", Path.of(data, "sachs", "sachs-7466.tsv")));
    Bench.of(config).where("method", List.of("fisherz")).with("trials", 1).run(folder, ONE_THREAD);
    Map<String, String> row = csv(folder, "table3.csv").get(2);
    assertThat(Double.parseDouble(row.get("precision"))).isCloseTo(23 / 29.0, within(1e-6));
    assertThat(Double.parseDouble(row.get("recall"))).isEqualTo(23 / 40.0);
    assertThat(text(folder, "record.yaml") + text(folder, "tables.md")).doesNotContain(data);
    assertThat(folder.resolve("grid/table3.roc.png")).isNotEmptyFile();
  }

  private Path standInForSachs() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("raf,mek,plc,pip2,pip3,erk,akt,pka,pkc,p38,jnk\n");
    for (int row = 0; row < 1755; row++) {
      text.append(
          random.doubles(11).mapToObj(Double::toString).collect(Collectors.joining(",", "", "\n")));
    }
    AtomicFiles.write(folder.resolve("random.csv"), text.toString());
    return folder.resolve("random.csv");
  }
}
