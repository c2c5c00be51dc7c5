package org.fmcit.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fmcit.bench.Runs.ONE_THREAD;
import static org.fmcit.bench.Runs.bench;
import static org.fmcit.bench.Runs.csv;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.Seed;
import org.fmcit.bench.internal.config.Row;
import org.fmcit.bench.internal.run.PeerMethod;
import org.fmcit.bench.internal.run.Source;
import org.fmcit.io.internal.AtomicFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphExperimentsTest {
  private static final String FOLDER =
      """
      format: 1
      trials: 10
      experiments:
        - name: graphs
          data:
            - {name: tables, folder: tables}
            - {name: more, folder: more, optional: true}
          methods: [METHODS]
          columns: [f1, cpdag-shd]
          plots: []
      """;

  @TempDir Path folder;

  @Test
  void eachKindOfGraphIsComparedWithItsLike() {
    Runs.chainWithCollider(folder.resolve("tables"), "y", 1);
    String methods =
        "{search: fci, test: fisherz}, {search: pc, test: fisherz},"
            + " {name: dag, search: pc, test: fisherz, settings: {dag: true}}";
    String tables = bench(folder, FOLDER.replace("METHODS", methods)).run(folder, ONE_THREAD);
    assertThat(csv(folder, "graphs.csv"))
        .extracting(
            r -> List.of(r.get("arrow-f1"), r.get("cpdag-shd"), r.get("pag-shd"), r.get("dag-f1")))
        .containsExactly(
            List.of("1", "", "0", ""), List.of("1", "0", "", ""), List.of("1", "0", "", "1"));
    assertThat(tables).contains("PAG SHD");
  }

  @Test
  void theDrawsOfAFamilyAreItsTrials() {
    Runs.chainWithCollider(folder.resolve("tables"), "net-20-1", 1);
    Runs.chainWithCollider(folder.resolve("tables"), "net-20-2", 2);
    Runs.chainWithCollider(folder.resolve("tables"), "real-853", 3);
    AtomicFiles.write(
        folder.resolve("tables/net-20-2.graph.txt"),
        "Graph Nodes:\na;b;c;d\n\nGraph Edges:\n1. a --> c\n");
    AtomicFiles.write(folder.resolve("tables/no-truth.csv"), "a,b\n1,2\n");
    bench(folder, FOLDER.replace("METHODS", "{search: pc, test: fisherz}")).run(folder, ONE_THREAD);
    assertThat(csv(folder, "graphs.csv"))
        .extracting(row -> List.of(row.get("data"), row.get("trials.stated"), row.get("f1")))
        .containsExactly(List.of("net-20", "2", "0.75"), List.of("real-853", "1", "1"));
  }

  @Test
  void aMethodThatNamesNoSearchIsTheDefault() {
    Runs.chainWithCollider(folder.resolve("tables"), "y", 1);
    Row row = rows(FOLDER.replace("METHODS", "{}")).get(0);
    assertThat(row.method().name()).isEqualTo("default");
    assertThat(row.coordinates()).containsEntry("search", "order");
  }

  @Test
  void aPeerHasRowsForTheScoresThatSuitTheDataAndIsLeftOutWhereItIsAbsent() {
    Runs.chainWithCollider(folder.resolve("tables"), "y", 1);
    String methods =
        "{peer: tetrad-boss, grid: {score: [sem-bic, bdeu]}}, {search: pc, test: fisherz}";
    boolean installed = PeerMethod.of(Map.of("peer", "tetrad-boss")).isInstalled();
    bench(folder, FOLDER.replace("METHODS", methods)).run(folder, ONE_THREAD);
    assertThat(csv(folder, "graphs.csv"))
        .extracting(row -> row.get("method.score") + " " + row.get("arrow-f1"))
        .containsExactly(installed ? "sem-bic 1" : "sem-bic ", " 1");
  }

  @Test
  void aFolderWithoutTablesIsRefused() {
    AtomicFiles.createFolder(folder.resolve("tables"));
    assertThatThrownBy(() -> rows(FOLDER.replace("METHODS", "{}")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("line 6", "NAME.graph.txt");
  }

  @Test
  void fewerRowsAndMissingCellsComeFromTheSameDraws() {
    String yaml =
        """
        format: 1
        trials: 1
        experiments:
          - name: graphs
            data:
              - family: post-nonlinear-sem
                settings: {columns: 5}
                grid: {first-rows: [500, 50], missing: [0, 0.5]}
            methods: [{}]
        """;
    List<Source> sources = rows(yaml).stream().map(row -> row.cell().source()).toList();
    assertThat(sources).extracting(Source::key).doesNotHaveDuplicates().hasSize(4);
    assertThat(sources).extracting(Source::seedKey).containsOnly(sources.get(0).seedKey());
    DataSet all = sources.get(0).problem(new Seed(1), 0).data();
    DataSet first = sources.get(2).problem(new Seed(1), 0).data();
    assertThat(first.rowCount()).isEqualTo(50);
    assertThat(all.column(4).values()).startsWith(first.column(4).values());
  }

  private List<Row> rows(String yaml) {
    return Config.load(Runs.file(folder, yaml), Map.of()).file().experiments().get(0).rows();
  }
}
