package org.fmcit.bench.internal.speed;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fmcit.Context;
import org.fmcit.FittedTest;
import org.fmcit.TestRegistry;
import org.fmcit.backend.Draw;
import org.fmcit.backend.Sampler;
import org.fmcit.bench.internal.report.Sheet;
import org.fmcit.bench.jmh.RandomFlow;
import org.fmcit.bench.jmh.Workload;
import org.jspecify.annotations.Nullable;

/** Single queries beside the peers. */
record QueryRaces(Programs programs, Effort effort) {
  private static final int CONDITIONS = 10;
  private static final int TEST_ROWS = 500;
  private static final int STEPS = 50;

  Comparisons sampling(@Nullable Path script) {
    int copies = effort.pick(2, 100, 100);
    Optional<String> name = programs.numpyName();
    Programs.Output numpy =
        name.isEmpty()
            ? Programs.Output.ABSENT
            : script == null
                ? programs.numpy(Programs.SCRIPTS.resolve("numpy_baseline.py"), copies)
                : programs.numpy(script);
    double numpySeconds = numpy.number("query_seconds");
    double blasRate = numpy.number("blas_gflops");

    RandomFlow flow = RandomFlow.ofWidth(256);
    Context context = Context.withDefaults();
    Stopwatch.warmUp(effort, imputing(flow, 2, context));
    IntToDoubleFunction time =
        threads ->
            Stopwatch.best(
                effort.pick(1, 3, 3), imputing(flow, copies, context.withThreads(threads)));
    double all = time.applyAsDouble(context.threads());
    double two = context.threads() == 2 ? all : time.applyAsDouble(2);
    double gflop = 1e-9 * flow.forwardFlops() * TEST_ROWS * copies * STEPS;
    Comparisons comparisons =
        new Comparisons(
            String.format(
                """
                The imputations of one query of Table 1 (%s GFLOP), at %s GFLOP/s on all cores; the best of three
                runs on each side. The count is that of the whole network, although our sampler skips the
                outputs of the conditions, 4%% of it. The NumPy baseline is %s.
                """,
                SpeedPage.number(gflop),
                SpeedPage.number(gflop / all),
                script == null
                    ? "`scripts/peers/numpy_baseline.py`"
                    : "another script, " + Sheet.markdown(String.valueOf(script.getFileName()))));
    String rate = name.isEmpty() ? "" : ", " + SpeedPage.number(blasRate) + " GFLOP/s";
    comparisons.add("Sampling", all, name.orElse("NumPy"), numpySeconds);
    comparisons.add("Sampling", all, "its BLAS rate" + rate, gflop / blasRate);
    comparisons.add("Sampling, two threads", two, "one thread", time.applyAsDouble(1));
    return comparisons;
  }

  /** One copy of the test rows for each call of the sampler, as in the test {@code fmcit}. */
  private static Runnable imputing(RandomFlow flow, int copies, Context context) {
    Sampler sampler = flow.sampler(context.backend(), STEPS);
    int[] clamped = IntStream.range(2, 2 + CONDITIONS).toArray();
    float[] given = RandomFlow.values(TEST_ROWS * CONDITIONS, context.seed());
    return () ->
        context.forEach(
            copies,
            copy ->
                sampler.run(
                    new Draw(
                        TEST_ROWS,
                        null,
                        new float[0],
                        clamped,
                        given,
                        context.seed().derive(copy))));
  }

  Comparisons queries() {
    Optional<String> name = programs.causalLearnName();
    Path table = programs.save("query.csv", Workload.table(Workload.TABLE_1, rows(), CONDITIONS));
    Programs.Output peer =
        name.isEmpty() ? Programs.Output.ABSENT : programs.causalLearn("queries", table, runs());
    Comparisons comparisons =
        new Comparisons(
            String.format(
                """
                %s rows and 10 conditions, on all cores, warm; medians. The data are those of Table 1. The time of
                `fmcit-latent` depends on how much its flows have to learn, so it also runs on the family `strong`.
                Once trained, it answers sets that were announced but not yet asked. The peer is %s.
                """,
                rows(), name.orElse("causal-learn, which was not run")));
    double kci = peer.number("kci_seconds");
    double paper = onceFitted("fmcit", Workload.TABLE_1, effort.pick(1, 3, 5));
    for (String family : List.of(Workload.TABLE_1, "strong")) {
      String work = "fmcit-latent on " + family;
      comparisons.add(
          work + ", training included",
          whole("fmcit-latent", family, 3 * runs()),
          "causal-learn's KCI",
          kci);
      comparisons.add(
          work + ", once trained",
          onceFitted("fmcit-latent", family, runs()),
          "our fmcit, once fitted",
          paper);
    }
    comparisons.add("kcit", whole("kcit", Workload.TABLE_1, runs()), "causal-learn's KCI", kci);
    comparisons.add(
        "rcit",
        whole("rcit", Workload.TABLE_1, 10 * runs()),
        "causal-learn's RCIT",
        peer.number("rcit_seconds"));
    return comparisons;
  }

  private double whole(String test, String family, int runs) {
    Workload workload = Workload.single(TestRegistry.load().get(test), family, rows(), CONDITIONS);
    Context context = Context.withDefaults();
    Stopwatch.warmUp(effort, () -> workload.fitAndAsk(context));
    return Stopwatch.median(runs, () -> workload.fitAndAsk(context));
  }

  private double onceFitted(String test, String family, int runs) {
    Workload workload =
        Workload.afterFit(TestRegistry.load().get(test), family, rows(), CONDITIONS);
    Context context = Context.withDefaults();
    DoubleSupplier seconds =
        () -> {
          FittedTest fitted = workload.fit(context);
          return Stopwatch.once(() -> workload.ask(fitted)) / workload.queryCount();
        };
    Stopwatch.warmUp(effort, () -> workload.ask(workload.fit(context)));
    return Stopwatch.medianOf(runs, seconds);
  }

  private int rows() {
    return effort.pick(100, 1000, 1000);
  }

  private int runs() {
    return effort.pick(1, 5, 21);
  }
}
