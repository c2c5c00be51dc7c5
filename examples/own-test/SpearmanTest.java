import java.util.List;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.fmcit.CiTest;
import org.fmcit.Column;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.Settings;
import org.fmcit.TestProvider;
import org.fmcit.TestRegistry;

/** A test of your own: the partial correlation of the ranks, raised to a power. */
public final class SpearmanTest implements CiTest, TestProvider {
  private final Settings settings;
  private final double exponent;

  /** The defaults. The service file in META-INF names this class, so Java calls this. */
  public SpearmanTest() {
    this(Settings.none().and("exponent", 1));
  }

  private SpearmanTest(Settings settings) {
    this.settings = settings;
    this.exponent = settings.number("exponent", 0.1, 10);
  }

  @Override
  public List<CiTest> tests() {
    return List.of(this);
  }

  @Override
  public String name() {
    return "spearman";
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public CiTest with(Settings changes) {
    return new SpearmanTest(settings.overriddenBy(changes, name()));
  }

  /** Draw any randomness from {@code context.seed()}, so that trials can be repeated. */
  @Override
  public FittedTest fitComplete(DataSet data, Context context) {
    DataSet ranks = DataSet.of(data.columns().stream().map(this::ranked).toList());
    return TestRegistry.load().get("fisherz").fit(ranks, context);
  }

  private Column ranked(Column column) {
    double[] ranks = new NaturalRanking().rank(column.values());
    for (int row = 0; row < ranks.length; row++) {
      ranks[row] = Math.pow(ranks[row] / ranks.length, exponent);
    }
    return Column.numeric(column.name(), ranks);
  }
}
