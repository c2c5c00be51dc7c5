package org.fmcit.bench.internal.speed;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.fmcit.TestRegistry;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "jmh",
    description = "Time the tests and the kernels with JMH, on one thread.",
    footer = "  scripts/benchmark jmh kernels --nd4j")
final class JmhCommand implements Callable<Integer> {
  enum Part {
    QUERIES,
    PAPER,
    KERNELS
  }

  @Parameters(
      paramLabel = "PART",
      description = "queries (every test), paper (fmcit over L and B) or kernels; all by default.")
  List<Part> parts = new ArrayList<>();

  @Option(
      names = "--tests",
      split = ",",
      paramLabel = "NAME",
      description = "The tests in the new table of the part queries; all by default.")
  List<String> tests = new ArrayList<>();

  @Option(names = "--nd4j", description = "Build the ND4J backend and time its kernels too.")
  boolean nd4j;

  @Mixin SpeedOptions options = new SpeedOptions();

  @Override
  public Integer call() throws RunnerException {
    TestRegistry registry = TestRegistry.load();
    tests.forEach(registry::get);
    SpeedPage page = options.page("jmh", "Tests and kernels under JMH");
    for (Part part : SpeedOptions.orAll(parts, Part.values())) {
      switch (part) {
        case QUERIES ->
            new QueryLatencies(page).everyTest(tests.isEmpty() ? registry.names() : tests);
        case PAPER -> new QueryLatencies(page).stepsAndRepeats();
        case KERNELS -> new KernelRates(page).measure(nd4j);
      }
    }
    return 0;
  }
}
