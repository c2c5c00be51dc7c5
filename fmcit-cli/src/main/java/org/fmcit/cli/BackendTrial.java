package org.fmcit.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fmcit.Context;
import org.fmcit.FittedTest;
import org.fmcit.InputException;
import org.fmcit.backend.Backend;
import org.fmcit.backend.Backends;
import org.fmcit.backend.Traffic;
import org.fmcit.backend.internal.BackendCheck;
import org.fmcit.flow.FlowTest;
import org.fmcit.sim.Generator;
import org.fmcit.sim.Sample;

/** For {@code info --check}: whether a backend computes what the plain one does, and how fast. */
final class BackendTrial {
  private static final String COLUMNS = "  %-10s %-9s %8s %8s %9s %12s %14s";

  private final CommonOptions common;
  private final Context context;

  /** A moment of the run. */
  private record Mark(long nanos, Optional<Traffic> traffic) {
    static Mark of(Backend backend) {
      return new Mark(System.nanoTime(), backend.traffic());
    }
  }

  BackendTrial(CommonOptions common, Context context) {
    this.common = common;
    this.context = context;
  }

  void run() {
    compare();
    time(FlowTest.withDefaults());
  }

  /**
   * Prints each comparison.
   *
   * @throws InputException if one fails
   */
  void compare() {
    print(
        "largest difference from the plain backend (at most %.0e passes):", BackendCheck.TOLERANCE);
    List<BackendCheck.Finding> findings = BackendCheck.run(context.backend());
    for (BackendCheck.Finding finding : findings) {
      String verdict = finding.passes() ? "ok" : "FAILED";
      print("  %-42s %7.1e  %s", finding.work(), finding.difference(), verdict);
    }
    if (!findings.stream().allMatch(BackendCheck.Finding::passes)) {
      throw new InputException(
          "The backend "
              + context.backend().name()
              + " computes wrong numbers here. Use --backend auto, or another driver or device,"
              + " and please report the lines above.");
    }
  }

  /** Trains the test and answers a query of Table 1, here and on the default backend. */
  void time(FlowTest test) {
    Sample.OfQuery sample =
        Generator.named("post-nonlinear")
            .with("rows", 1000)
            .with("conditions", 10)
            .drawQuery(context.seed());
    print("one query of Table 1 (fmcit, 1000 rows, 10 conditions):");
    print(
        COLUMNS,
        "backend",
        "part",
        "seconds",
        "p-value",
        "launches",
        "bytes sent",
        "bytes received");
    double seconds = time(test, sample, context.backend());
    Backend usual = Backends.preferred();
    if (!usual.name().equals(context.backend().name())) {
      double ratio = time(test, sample, usual) / seconds;
      print(
          "speed: %.2f times that of the default backend on %d threads", ratio, context.threads());
    }
  }

  private double time(FlowTest test, Sample.OfQuery sample, Backend backend) {
    Mark start = Mark.of(backend);
    FittedTest fitted = test.fitComplete(sample.data(), context.withBackend(backend));
    Mark trained = Mark.of(backend);
    double pValue = fitted.test(sample.query()).pValue();
    Mark end = Mark.of(backend);
    row(backend, "training", start, trained, "-");
    row(backend, "sampling", trained, end, String.format(Locale.ROOT, "%.4f", pValue));
    return (end.nanos() - start.nanos()) / 1e9;
  }

  private void row(Backend backend, String part, Mark from, Mark to, String pValue) {
    Optional<Traffic> traffic = to.traffic().flatMap(now -> from.traffic().map(now::since));
    print(
        COLUMNS,
        backend.name().replaceFirst(" .*", ""),
        part,
        String.format(Locale.ROOT, "%.2f", (to.nanos() - from.nanos()) / 1e9),
        pValue,
        traffic.map(counted -> Long.toString(counted.launches())).orElse("-"),
        traffic.map(counted -> Long.toString(counted.bytesSent())).orElse("-"),
        traffic.map(counted -> Long.toString(counted.bytesReceived())).orElse("-"));
  }

  private void print(String format, Object... values) {
    common.out().println(String.format(Locale.ROOT, format, values));
    common.out().flush();
  }
}
