package example;

import java.util.List;
import java.util.Random;
import org.fmcit.DataSet;
import org.fmcit.TestResult;
import org.fmcit.latent.LatentTest;
import org.fmcit.search.Discovery;

/** Runs a test and a search on a plain array in which a and b cause c. */
public final class Collider {
  public static void main(String[] args) {
    Random random = new Random(1);
    double[][] rows = new double[1000][];
    for (int row = 0; row < rows.length; row++) {
      double a = random.nextGaussian();
      double b = random.nextGaussian();
      rows[row] = new double[] {a, b, a * a + Math.tanh(b) + 0.5 * random.nextGaussian()};
    }
    DataSet data = DataSet.ofRows(List.of("a", "b", "c"), rows);

    TestResult result = LatentTest.withDefaults().fit(data).test(data.query("a", "b", "c"));
    String verdict = result.independentAt(0.01) ? "independent" : "dependent";
    System.out.println("a and b given c: " + verdict + ", p = " + result.pValue());
    System.out.println(Discovery.withDefaults().run(data).graph());
  }
}
