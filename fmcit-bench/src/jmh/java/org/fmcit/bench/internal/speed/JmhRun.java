package org.fmcit.bench.internal.speed;

import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/**
 * The length of a JMH run. An iteration takes at least one invocation, however long that is.
 *
 * @param forks zero to run in this JVM, whose compiled code then serves the next cell too
 */
record JmhRun(int forks, int warmUps, int iterations, int millis) {
  RunResult of(Class<?> type, String method, Map<String, Object> parameters, String... javaOptions)
      throws RunnerException {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(type.getName() + "." + method) + "$")
            .forks(forks)
            .jvmArgsAppend(javaOptions)
            .warmupIterations(warmUps)
            .warmupTime(TimeValue.milliseconds(millis))
            .measurementIterations(iterations)
            .measurementTime(TimeValue.milliseconds(millis))
            // With one thread there is nothing to wait for, and waiting costs whole invocations.
            .syncIterations(false)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    parameters.forEach((name, value) -> options.param(name, value.toString()));
    return new Runner(options.build()).runSingle();
  }

  static Statistics counter(RunResult result, String name) {
    return Objects.requireNonNull(result.getSecondaryResults().get(name), name).getStatistics();
  }

  /** Half the range of the iterations as a percentage of their median; NaN for a single one. */
  static double spread(Statistics scores) {
    return scores.getN() < 2
        ? Double.NaN
        : Math.rint(500 * (scores.getMax() - scores.getMin()) / scores.getPercentile(50)) / 10;
  }
}
