package org.fmcit.io.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fmcit.Column;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.graph.Edge;
import org.fmcit.io.ReferenceData;
import org.fmcit.io.table.LoadedTable;
import org.fmcit.io.table.TableSummary;
import org.fmcit.search.Knowledge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnowledgeFileTest {
  private static final List<String> COLUMNS =
      List.of("age", "sex", "x.1", "x.2", "xa1", "blood pressure", "a\"b", "a*b", "axb", "c,d");

  /** A bar stands for a line end. */
  private static Knowledge parse(String text) {
    return KnowledgeFile.parse(text.replace('|', '\n'), COLUMNS);
  }

  @Test
  void readsEverySection() {
    assertThat(
            parse(
                "/knowledge|// why|requiredirect|age x.1||addtemporal|0* age sex|1- x.1|2 x.2"
                    + "|forbiddirect|xa1\taxb|forbiddengroup|axb xa1|age|requiredgroup|sex|x.1 x.2"))
        .isEqualTo(
            Knowledge.builder()
                .tier(0, "age", "sex")
                .forbidWithinTier(0)
                .tier(1, "x.1")
                .causeOnlyNextTier(1)
                .tier(2, "x.2")
                .forbid("xa1", "axb")
                .forbid("axb", "age")
                .forbid("xa1", "age")
                .require("age", "x.1")
                .require("sex", "x.1")
                .require("sex", "x.2")
                .build());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "x.*!x.1 x.2",
        "*1!x.1 xa1",
        "'age,s*'!age sex",
        "a*b!a*b",
        "c,d!c,d",
        "a\"b!a\"b",
        "\"a\"\"b\"!a\"b",
        "\"blood pressure\"!blood pressure",
        "blood.pressure!blood pressure"
      })
  void wordsExpandOverTheColumns(String word, String columns) {
    assertThat(String.join(" ", parse("addtemporal|1 " + word).tiers().get(1))).isEqualTo(columns);
  }

  @Test
  void aNameThatIsWrittenOutBeatsAWildcard() {
    Knowledge knowledge = parse("addtemporal|1 *|2 age");
    assertThat(knowledge.tiers().get(2)).containsExactly("age");
    assertThat(knowledge.tiers().get(1)).hasSize(COLUMNS.size() - 1);
    assertThat(parse("requiredirect|age a*e,sex").required())
        .containsExactly(Edge.directed("age", "sex"));
  }

  @Test
  void allUnknownNamesComeInOneMessage() {
    assertThatThrownBy(() -> parse("addtemporal|1 Age sx|forbiddirect|Age z*"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "'Age' (lines 2, 4): did you mean 'age'?",
            "'sx' (line 2): did you mean 'sex'?",
            "'z*' (line 4)");
  }

  @ParameterizedTest
  @CsvSource({
    "age sex,line 1: A rule must follow",
    "addtemporal|age sex,line 2: Start a tier",
    "addtemporal|1 age|forbidirect,heading 'forbiddirect'",
    "addtemporal|1 age|2 age,line 3: The knowledge puts 'age' in tier 1 and in tier 2",
    "forbiddirect|age sex x.1,line 2: Give two names",
    "forbiddirect|age \"blood,line 2: A double quote",
    "forbiddengroup|age|requiredirect,line 2: A group needs",
    "requiredirect|age age,cause itself",
    "forbiddirect|age sex|requiredirect|age sex,contradicts itself",
    "addtemporal|1 age|2 sex|requiredirect|sex age,contradicts itself"
  })
  void mistakesAreRefused(String text, String message) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void rulesOnLeftOutColumnsAreSkippedWithANote(@TempDir Path folder) throws IOException {
    List<TableSummary.LeftOut> leftOut = List.of(new TableSummary.LeftOut("id", "identifier", ""));
    LoadedTable table =
        new LoadedTable(
            DataSet.of(Column.numeric("a", 1, 2), Column.numeric("b", 2, 1)),
            new TableSummary("t", "", "", 2, List.of(), leftOut, List.of(), List.of()));
    Path file = Files.writeString(folder.resolve("k.txt"), "requiredirect\nid a\na b");
    List<String> notes = new ArrayList<>();
    assertThat(KnowledgeFile.read(file, table, notes::add).required())
        .containsExactly(Edge.directed("a", "b"));
    assertThat(notes).singleElement().asString().endsWith(": id.");
  }

  @Test
  void publicFilesAreCheckedAgainstTheirData() throws IOException {
    Path real = ReferenceData.path("real");
    List<String> airfoil = header(real.resolve("airfoil-self-noise.continuous.txt"));
    Knowledge knowledge =
        KnowledgeFile.read(real.resolve("airfoil-self-noise.knowledge.txt"), airfoil);
    assertThat(knowledge.isForbidden("Chord", "Attack")).isTrue();
    assertThat(knowledge.isForbidden("Chord", "Pressure")).isFalse();
    List<String> abalone = header(real.resolve("abalone.mixed.maximum.3.txt"));
    assertThatThrownBy(() -> KnowledgeFile.read(real.resolve("abalone.knowledge.txt"), abalone))
        .hasMessageContainingAll("'ShkW' (line 5)", "'Len' (lines 10, 13): did you mean 'Length'?");
  }

  private static List<String> header(Path file) throws IOException {
    return List.of(Files.readAllLines(file).get(0).split("\t"));
  }

  @Test
  void aTierBeforeAnEmptyOneCausesNothingLater() {
    Knowledge knowledge = KnowledgeFile.parse("addtemporal\n1- a\n2\n3 b\n", List.of("a", "b"));
    assertThat(knowledge.isForbidden("a", "b")).isTrue();
  }
}
