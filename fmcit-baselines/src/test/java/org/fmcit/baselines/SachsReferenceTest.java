package org.fmcit.baselines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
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
    DataSet data = ReferenceData.sachs(rows);
    FittedTest fitted = test.fit(data);
    List<String[]> queries =
        ReferenceData.cells("reference/sachs-p-values.tsv").stream().skip(1).toList();
    assertThat(queries).hasSize(90);
    for (String[] query : queries) {
      String[] given = query[2].isEmpty() ? new String[0] : query[2].split(",");
      assertThat(fitted.test(data.query(query[0], query[1], given)).pValue())
          .as(Arrays.toString(query))
          .isCloseTo(Double.parseDouble(query[field]), within(tolerance));
    }
  }
}
