package org.fmcit.bench.internal.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.FittedTest;
import org.fmcit.InputException;
import org.fmcit.Settings;
import org.fmcit.TestRegistry;
import org.fmcit.TestResult;
import org.fmcit.bench.internal.measure.Texts;

/**
 * A test, whose trial gives one p-value for each query.
 *
 * @param chosen the test's settings that the config names
 * @param own all of the test's settings
 * @param stopAt the level at which drawing may stop early, or 0 for full p-values
 */
public record TestMethod(
    String test,
    Map<String, String> chosen,
    Map<String, String> own,
    double stopAt,
    String revision)
    implements Method {
  public static TestMethod of(CiTest test, Map<String, String> chosen, double stopAt) {
    return new TestMethod(
        test.name(),
        Texts.canonical(chosen),
        Texts.canonical(test.settings().asMap()),
        stopAt,
        "test " + test.revision());
  }

  /** Refuses a level that the test cannot reach with one of these numbers of conditions. */
  public static void checkCanReject(CiTest test, List<Integer> conditions, double alpha) {
    double smallest = conditions.stream().mapToDouble(test::smallestPValue).max().orElse(0);
    if (smallest > alpha) {
      throw new InputException(
          test.name()
              + " could never reject: with these 'repeats' its smallest p-value is "
              + Texts.significant(smallest, 3).toPlainString()
              + ", which is above 'alpha'. Raise one of them.");
    }
  }

  /** Whether the p-values are bounds, which hold at one level only. */
  public boolean stopsEarly() {
    return stopAt > 0;
  }

  @Override
  public Map<String, String> choices() {
    return described(chosen);
  }

  @Override
  public Map<String, String> settings() {
    return described(own);
  }

  private Map<String, String> described(Map<String, String> ofTest) {
    Map<String, String> all = new HashMap<>(ofTest);
    all.put("test", test);
    if (stopsEarly()) {
      all.put("early-stop", "true");
      all.put("alpha", level());
    }
    return Texts.canonical(all);
  }

  @Override
  public Work prepare(Source.Problem problem, Context context) {
    CiTest configured = TestRegistry.load().get(test).with(Settings.of(own));
    return () -> {
      List<TestResult> answers = answer(configured.fit(problem.data(), context), problem, context);
      return () -> answers.stream().map(TestMethod::pValue).toList();
    };
  }

  private List<TestResult> answer(FittedTest fitted, Source.Problem problem, Context context) {
    if (!stopsEarly()) {
      return fitted.testAll(problem.queries(), context);
    }
    FittedTest prepared = fitted.announce(problem.queries());
    return context.map("queries", problem.queries(), query -> prepared.decide(query, stopAt));
  }

  private String level() {
    return Texts.significant(stopAt, 15).toPlainString();
  }

  private static double pValue(TestResult result) {
    if (result.status() == TestResult.Status.UNDECIDED) {
      throw new InputException("Undecided: " + result.rows() + " complete rows are too few.");
    }
    return result.pValue();
  }
}
