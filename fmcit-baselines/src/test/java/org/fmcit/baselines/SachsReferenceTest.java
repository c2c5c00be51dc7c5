package org.fmcit.baselines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.fmcit.CiTest;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.baselines.fisherz.FisherZTest;
import org.fmcit.baselines.kcit.KcitTest;
import org.junit.jupiter.api.Test;

/** The 90 Sachs queries against the p-values of causal-learn, commit e30895b. */
class SachsReferenceTest {
  @Test
  void fisherZAgrees() throws IOException {
    assertAgrees(FisherZTest.withDefaults(), 1755, 3, 1e-9);
  }

  @Test
  void kcitAgrees() throws IOException {
    assertAgrees(KcitTest.withDefaults(), 300, 4, 1e-4);
  }

  private static void assertAgrees(CiTest test, int rows, int field, double tolerance)
      throws IOException {
    List<String[]> table = read("sachs/sachs-1755.tsv");
    double[][] values =
        table.stream()
            .skip(1)
            .limit(rows)
            .map(row -> Arrays.stream(row).mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new);
    DataSet data = DataSet.ofRows(List.of(table.get(0)), values);
    FittedTest fitted = test.fit(data);
    List<String[]> queries = read("reference/sachs-p-values.tsv").stream().skip(1).toList();
    assertThat(queries).hasSize(90);
    for (String[] query : queries) {
      String[] given = query[2].isEmpty() ? new String[0] : query[2].split(",");
      assertThat(fitted.test(data.query(query[0], query[1], given)).pValue())
          .as(Arrays.toString(query))
          .isCloseTo(Double.parseDouble(query[field]), within(tolerance));
    }
  }

  private static List<String[]> read(String file) throws IOException {
    String folder = System.getProperty("fmcit.data", "");
    assumeFalse(folder.isEmpty(), "fmcit.data is not set");
    return Files.readAllLines(Path.of(folder, file)).stream()
        .map(line -> line.split("\t"))
        .toList();
  }
}
