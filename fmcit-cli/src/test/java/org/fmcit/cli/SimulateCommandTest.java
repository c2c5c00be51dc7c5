package org.fmcit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fmcit.io.graph.TetradText;
import org.fmcit.sim.Generator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulateCommandTest {
  @TempDir Path folder;

  @Test
  void aGraphFamilyGivesATableAndItsTruth() throws IOException {
    Outcome.of(
            "simulate",
            "linear-sem",
            "--rows",
            30,
            "--columns",
            5,
            "--set",
            "edges=4",
            "--seed",
            9,
            "--out",
            folder)
        .assertSuccess();
    assertThat(Files.readAllLines(folder.resolve("data.csv")))
        .hasSize(31)
        .startsWith("X1,X2,X3,X4,X5");
    assertThat(TetradText.read(folder.resolve("truth.graph.txt")).edges()).hasSize(4);
    assertThat(Files.readAllLines(folder.resolve("settings.txt")))
        .contains("family=linear-sem", "seed=9", "edges=4");
  }

  @Test
  void aQueryFamilyGivesFilesThatTheTestCommandReads() {
    Outcome.of("simulate", "wave", "--dependent", "--out", folder).assertSuccess();
    String[] row =
        Outcome.of("test", folder.resolve("data.csv"), "--queries", folder.resolve("queries.tsv"))
            .rows()
            .get(0);
    assertThat(row).startsWith("X", "Y", "Z1,Z2");
    assertThat(Double.parseDouble(row[4])).isLessThan(0.01);
  }

  @Test
  void aFileThatItDidNotWriteIsNotReplaced() throws IOException {
    Path own = Files.writeString(folder.resolve("data.csv"), "my,data\n");
    Outcome.of("simulate", "wave", "--out", folder).assertRefusal("data.csv", "another folder");
    assertThat(own).hasContent("my,data\n");
  }

  @Test
  void anEarlierSimulationIsReplacedWhole() {
    Outcome.of("simulate", "linear-sem", "--out", folder).assertSuccess();
    Outcome.of("simulate", "wave", "--out", folder).assertSuccess();
    assertThat(folder.toFile().list()).containsOnly("data.csv", "queries.tsv", "settings.txt");
  }

  @Test
  void listsTheFamiliesAndRefusesOthers() {
    assertThat(Outcome.of("simulate", "--list").out()).contains(Generator.names());
    Outcome.of("simulate", "waves", "--out", folder).assertRefusal("Did you mean 'wave'?");
    Outcome.of("simulate", "wave", "--edges", 3, "--out", folder).assertRefusal("'edges'");
    Outcome.of("simulate", "wave").assertRefusal("--out");
  }
}
