import java.nio.file.Path;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.io.table.TableReader;
import org.fmcit.latent.LatentTest;
import org.fmcit.search.Discovery;
import org.fmcit.search.DiscoveryResult;

/** One test and one search on the example table. */
public final class Example {
  public static void main(String[] args) {
    DataSet data = TableReader.withDefaults().read(Path.of("examples/sem.csv")).data();
    FittedTest test = LatentTest.withDefaults().fit(data);
    System.out.println(test.test(data.query("X1", "X2", "X3")).pValue());
    DiscoveryResult result = Discovery.withDefaults().run(data);
    System.out.println(result.graph());
  }
}
