package org.fmcit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.fmcit.Context;
import org.fmcit.TestRegistry;
import org.fmcit.backend.Backends;
import org.fmcit.graph.Graph;
import org.fmcit.io.graph.TetradText;
import org.fmcit.io.resume.ResumableSearch;
import org.fmcit.io.table.LoadedTable;
import org.fmcit.io.table.TableReader;
import org.fmcit.search.Discovery;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yaml.snakeyaml.Yaml;

/**
 * What the release stored still opens whole, and each of its fields is still written. The files
 * come from scripts/record-release, whose commands these tests repeat in a copy of the folder.
 */
class ReleasedFilesTest {
  private static final Path RELEASED = Tables.ROOT.resolve("compatibility/released");

  @TempDir Path copy;

  @BeforeEach
  void copyTheFiles() throws IOException {
    try (Stream<Path> paths = Files.walk(RELEASED)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        String name = RELEASED.relativize(file).toString();
        Path target = copy.resolve(name.replaceFirst("^trials", "results/.trials"));
        Files.createDirectories(target.getParent());
        Files.copy(file, target);
      }
    }
    Files.copy(
        copy.resolve("results/every-key/config-as-run.yaml"), copy.resolve("every-key.yaml"));
  }

  @Test
  void aSimulationIsDrawnAgainFromItsSettings() throws IOException {
    for (String folder : List.of("simulation", "simulation-of-a-query")) {
      List<String> settings = Files.readAllLines(copy.resolve(folder + "/settings.txt"));
      List<Object> command = new ArrayList<>(List.of("simulate", "--out", copy.resolve(folder)));
      command.add(settings.get(2).replace("family=", ""));
      command.add("--" + settings.get(3));
      settings.subList(4, settings.size()).forEach(line -> command.add("--set=" + line));
      Outcome.of(command.toArray()).assertSuccess();

      assertThat(Files.readAllLines(copy.resolve(folder + "/settings.txt")))
          .containsAll(settings.stream().filter(line -> !line.startsWith("fmcit=")).toList());
      for (String name : files(folder, ".*(csv|tsv|graph.txt)")) {
        assertThat(copy.resolve(name)).hasSameTextualContentAs(RELEASED.resolve(name));
      }
    }
  }

  @Test
  void aRunIsReplacedByOneWithAllOfItsFields() throws IOException {
    Map<String, Object> run = document(copy.resolve("run/settings.json"));
    Outcome.of(
            Stream.of(run.get("command").toString().split(" "))
                .skip(1)
                .map(word -> Files.exists(copy.resolve(word)) ? copy.resolve(word) : word)
                .toArray())
        .assertSuccess();

    assertKeepsFields("run/settings.json", "format", "version", "knowledge");
    assertKeepsFields("run/graph.json", "format", "version", "kind", "nodes");
    for (String name : files("run", ".*csv")) {
      assertThat(header(copy.resolve(name))).as(name).containsAll(header(RELEASED.resolve(name)));
    }
    files("run", ".*").forEach(name -> assertThat(copy.resolve(name)).isNotEmptyFile());
    List<String> names = List.of("X1", "X2", "X3", "X4", "X5");
    assertThat(TetradText.read(copy.resolve("run/graph.txt"), names))
        .isEqualTo(TetradText.read(RELEASED.resolve("run/graph.txt"), names));
  }

  @Test
  void anInterruptedRunResumesFromEveryStoredAnswer() throws IOException {
    Path journal = copy.resolve(files("interrupted", ".*bin").get(0));
    byte[] stored = Files.readAllBytes(journal);
    LoadedTable table = TableReader.withDefaults().read(copy.resolve("simulation/data.csv"));
    Context context = Context.withDefaults().withBackend(Backends.named("scalar"));
    Discovery search =
        Discovery.withDefaults()
            .with("search", "gpc")
            .with("bootstrap", 2)
            .withTest(TestRegistry.load().get("rcit"))
            .withScreen(TestRegistry.load().get("fisherz"));
    try (ResumableSearch resumed =
        ResumableSearch.open(journal.getParent(), search, table, context, "0.1.0 ")) {
      assertThat(resumed.storedResults()).isEqualTo(records(stored));
      Graph graph = resumed.run().graph();
      assertThat(graph).isEqualTo(search.run(table.data(), context).graph());
    }
    byte[] after = Files.readAllBytes(journal);
    assertThat(after).startsWith(stored);
    assertThat(records(after))
        .as("no answer is computed again, but both subsamples are: the search has changed since")
        .isEqualTo(records(stored) + 2);
  }

  @Test
  void anInterruptedDefaultRunGoesOnAsGpc() {
    Path data = copy.resolve("simulation/data.csv");
    Path out = copy.resolve("interrupted-default");
    Outcome named =
        Outcome.of("discover", data, "--backend=scalar", "--search=order", "--out", out);
    assertThat(named.assertSuccess().err()).doesNotContain("Resuming");
    Outcome resumed = Outcome.of("discover", data, "--backend=scalar", "--out", out);
    assertThat(resumed.assertSuccess().err()).contains("Resuming", "goes on as the search gpc");
    assertThat(resumed.out()).contains("Search: gpc");
    assertThat(out.toFile().list()).noneMatch(name -> name.startsWith("resume-"));
  }

  @Test
  void storedTrialsMakeTheSameTables() throws IOException {
    for (String name : files("results/every-key", ".*")) {
      Files.delete(copy.resolve(name));
    }
    assertTablesAreRebuilt();
  }

  @Test
  void soDoTheyBesideTheirOutputs() throws IOException {
    assertTablesAreRebuilt();
  }

  private void assertTablesAreRebuilt() throws IOException {
    Path out = copy.resolve("results");
    Outcome.of(
            "bench",
            copy.resolve("every-key.yaml"),
            "--out",
            out,
            "--tables-only",
            "--backend=scalar")
        .assertSuccess();

    assertThat(out.resolve("every-key/tables.md")).content().contains("as of 9378ae9");
    assertKeepsFields("results/every-key/record.yaml", "config", "config-sha256", "seed");
    for (String name : files("results/every-key", ".*csv")) {
      List<Map<String, String>> before = rows(RELEASED.resolve(name));
      List<Map<String, String>> after = rows(copy.resolve(name));
      assertThat(after).as(name).hasSameSizeAs(before);
      for (int row = 0; row < before.size(); row++) {
        assertThat(after.get(row)).as(name).containsAllEntriesOf(before.get(row));
      }
    }
  }

  /** Every field of the released file is written with its type, and these with their values. */
  private void assertKeepsFields(String name, String... unchanged) throws IOException {
    Map<String, Object> before = document(RELEASED.resolve(name));
    Map<String, Object> after = document(copy.resolve(name));
    assertThat(fields("", after)).as(name).containsAll(fields("", before));
    for (String field : unchanged) {
      assertThat(after.get(field)).as(name + ": " + field).isEqualTo(before.get(field));
    }
  }

  /** JSON is YAML too. */
  private static Map<String, Object> document(Path file) throws IOException {
    return new Yaml().load(Files.readString(file));
  }

  private static Set<String> fields(String path, Object value) {
    Set<String> all = new TreeSet<>();
    if (value instanceof Map<?, ?> members) {
      members.forEach((key, member) -> all.addAll(fields(path + "." + key, member)));
      all.add(path + "{}");
    } else if (value instanceof List<?> items) {
      items.forEach(item -> all.addAll(fields(path + "[]", item)));
      all.add(path + "[]");
    } else {
      all.add(path + ": " + (value instanceof Number ? "number" : value.getClass().getName()));
    }
    return all;
  }

  private static List<String> files(String folder, String pattern) throws IOException {
    try (Stream<Path> paths = Files.list(RELEASED.resolve(folder))) {
      List<String> names =
          paths.map(p -> folder + "/" + p.getFileName()).filter(n -> n.matches(pattern)).toList();
      assertThat(names).isNotEmpty();
      return names;
    }
  }

  private static List<String> header(Path file) throws IOException {
    return List.of(Files.readAllLines(file).get(0).split(",", -1));
  }

  private static List<Map<String, String>> rows(Path file) throws IOException {
    List<String> header = header(file);
    List<Map<String, String>> rows = new ArrayList<>();
    for (String line : Files.readAllLines(file).stream().skip(1).toList()) {
      String[] cells = line.split(",", -1);
      Map<String, String> row = new HashMap<>();
      header.forEach(column -> row.put(column, cells[row.size()]));
      rows.add(row);
    }
    return rows;
  }

  /** After a header of 16 bytes, a record is its length, then 12 bytes and that many more. */
  private static int records(byte[] journal) {
    ByteBuffer bytes = ByteBuffer.wrap(journal).position(16);
    int count = 0;
    for (; bytes.hasRemaining(); count++) {
      int length = bytes.getInt();
      bytes.position(bytes.position() + 12 + length);
    }
    return count;
  }
}
