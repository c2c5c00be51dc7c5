package org.fmcit.search;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fmcit.TestResult;
import org.fmcit.internal.Phrases;

/** Puts the evidence about a pair into words. */
final class Reasons {
  private Reasons() {}

  static String of(Evidence evidence, OptionalDouble gain) {
    Optional<TestRecord> test = evidence.test();
    String proposed =
        gain.isPresent()
            ? String.format(Locale.ROOT, "The edge raises the score by %.1f", gain.getAsDouble())
            : "";
    return switch (evidence.verdict()) {
      case REQUIRED -> "The knowledge requires the edge.";
      case FORBIDDEN -> "The knowledge forbids the edge.";
      case ADJACENT ->
          gain.isPresent()
              ? proposed
                  + test.map(t -> ", and " + answer(t)).orElse(", and it was not tested")
                  + "."
              : "No query separated the two"
                  + test.map(t -> ". At the closest, " + answer(t)).orElse("")
                  + ".";
      case SEPARATED -> absence(test, proposed);
    };
  }

  private static String absence(Optional<TestRecord> test, String proposed) {
    if (test.isEmpty()) {
      return "The edge does not raise the score, and it was not tested.";
    }
    TestRecord record = test.get();
    boolean undecided = record.result().status() == TestResult.Status.UNDECIDED;
    if (!proposed.isEmpty()) {
      return proposed + ", but " + answer(record) + (undecided ? ", so nothing confirms it." : ".");
    }
    return record.independent()
        ? "The test " + answer(record) + "."
        : "The edge does not raise the score, "
            + (undecided ? "and " : "though ")
            + answer(record)
            + ".";
  }

  private static String answer(TestRecord test) {
    TestResult result = test.result();
    String given = test.given().isEmpty() ? "" : " given " + String.join(", ", test.given());
    String rows = Phrases.count(result.rows(), "row");
    if (result.status() == TestResult.Status.UNDECIDED) {
      return test.test() + " is undecided" + given + " (" + rows + ")";
    }
    String relation =
        switch (result.status()) {
          case LOWER_BOUND -> ">=";
          case UPPER_BOUND -> "<=";
          default -> "=";
        };
    boolean tiny = result.pValue() < Phrases.SMALLEST_P_SHOWN && !relation.equals(">=");
    return String.format(
        Locale.ROOT,
        "%s finds %s%s (p %s on %s)",
        test.test(),
        test.independent() ? "no dependence" : "a dependence",
        given,
        tiny
            ? String.format(Locale.ROOT, "< %.0e", Phrases.SMALLEST_P_SHOWN)
            : String.format(Locale.ROOT, "%s %.2g", relation, result.pValue()),
        rows);
  }
}
