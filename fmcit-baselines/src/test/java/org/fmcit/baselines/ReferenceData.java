package org.fmcit.baselines;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.fmcit.DataSet;

/** The Sachs data and causal-learn's answers on them; see docs/architecture.md. */
final class ReferenceData {
  private ReferenceData() {}

  /** The first rows of the 1,755 that the reference values were computed from. */
  static DataSet sachs(int rows) throws IOException {
    List<String[]> table = cells("sachs/sachs-1755.tsv");
    double[][] values =
        table.stream()
            .skip(1)
            .limit(rows)
            .map(row -> Arrays.stream(row).mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new);
    return DataSet.ofRows(List.of(table.get(0)), values);
  }

  /** A TSV file with its header. Without the folder of reference data the test is skipped. */
  static List<String[]> cells(String file) throws IOException {
    String folder = System.getProperty("fmcit.data", "");
    assumeFalse(folder.isEmpty(), "fmcit.data is not set");
    return Files.readAllLines(Path.of(folder, file)).stream()
        .map(line -> line.split("\t", -1))
        .toList();
  }
}
