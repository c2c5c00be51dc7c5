package org.fmcit.bench.internal.speed;

import static org.fmcit.bench.internal.speed.Comparisons.NONE;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fmcit.Column;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.Seed;
import org.fmcit.TestRegistry;
import org.fmcit.bench.internal.report.Sheet;
import org.fmcit.internal.Phrases;
import org.fmcit.io.table.TableReader;
import org.fmcit.search.Discovery;
import org.fmcit.sim.Generator;
import org.jspecify.annotations.Nullable;

/** Whole searches, all on one table. */
final class SearchRaces {
  private static final double ALPHA = 0.01;
  private static final int DEPTH = 2;
  private static final double PUBLISHED_SECONDS = 110.6;

  private final Programs programs;
  private final Effort effort;
  private final DataSet data;
  private final Path table;
  private final String origin;

  SearchRaces(Programs programs, Effort effort, @Nullable Path file) {
    this.programs = programs;
    this.effort = effort;
    Generator generator = Generator.named("post-nonlinear-sem");
    data =
        file != null
            ? TableReader.withDefaults().read(file).data()
            : (effort == Effort.SMOKE ? generator.with("columns", 8) : generator)
                .drawGraph(new Seed(Context.DEFAULT_SEED))
                .data();
    for (Column column : data.columns()) {
      if (!column.levels().isEmpty() || column.missingCount() > 0) {
        throw new InputException(
            "The peers need complete numbers, which column '"
                + column.name()
                + "' does not hold. Name another table.");
      }
    }
    table = programs.save("search.csv", data);
    origin =
        String.format(
            "The table is %s, with %s rows and %s columns.\n",
            file == null
                ? "that of `fmcit simulate post-nonlinear-sem`"
                : Sheet.markdown(String.valueOf(file.getFileName())),
            data.rowCount(),
            data.columnCount());
  }

  Comparisons fisherZ() {
    int runs = effort.pick(1, 7, 21);
    Programs.Output tetrad = programs.tetrad("pc", table, ALPHA, DEPTH, runs);
    Discovery pc =
        Discovery.withDefaults()
            .withTest(TestRegistry.load().get("fisherz"))
            .with("search", "pc")
            .with("alpha", ALPHA)
            .with("depth", DEPTH)
            .with("collider-rule", "sepset");
    Comparisons comparisons =
        new Comparisons(
            origin
                + """
                Both sides run PC-stable at level 0.01 and depth 2 and orient by separating sets, from a table in
                memory to the graph, correlations included; warm medians. Tetrad's search uses one thread.
                """);
    Context context = Context.withDefaults();
    String edges = " (" + pc.run(data, context).graph().edges().size() + " edges)";
    for (int threads : new TreeSet<>(List.of(1, context.threads()))) {
      Context limited = context.withThreads(threads);
      Stopwatch.warmUp(effort, () -> pc.run(data, limited));
      comparisons.add(
          "PC with Fisher-Z, " + Phrases.count(threads, "thread") + edges,
          Stopwatch.median(runs, () -> pc.run(data, limited)),
          "Tetrad 7.6.5" + tetrad.edges(),
          tetrad.number("seconds"));
    }
    return comparisons;
  }

  Comparisons discover() {
    Optional<String> name = programs.causalLearnName();
    int slowRuns = effort.pick(1, 1, 3);
    Programs.Output pc =
        name.isEmpty()
            ? Programs.Output.ABSENT
            : median(slowRuns, () -> programs.causalLearn("pc", table, ALPHA, DEPTH));
    double ours = process(runs());
    Comparisons comparisons =
        new Comparisons(
            origin
                + String.format(
                    """
                    Whole processes that read the file, on all cores: the median of %s, and of %s for %s.
                    Its PC uses Fisher-Z at level 0.01 and depth 2.
                    """,
                    Phrases.count(runs(), "run"), slowRuns, name.orElse("causal-learn")));
    comparisons.add("Default discover", ours, "causal-learn's PC" + pc.edges(), pc.seconds());
    return comparisons;
  }

  Comparisons threads() {
    Comparisons comparisons =
        new Comparisons(
            origin
                + "Medians of "
                + Phrases.count(runs(), "run")
                + ". A whole process also starts Java, reads the file and compiles;\n"
                + "with one thread for the search, the compiler has another core to itself.");
    Context one = Context.withDefaults().withThreads(1);
    Context two = one.withThreads(2);
    Discovery discovery = Discovery.withDefaults();
    Stopwatch.warmUp(effort, () -> discovery.run(data, two));
    comparisons.add(
        "Default discover, warm, two threads",
        Stopwatch.median(runs(), () -> discovery.run(data, two)),
        "one thread",
        Stopwatch.median(runs(), () -> discovery.run(data, one)));
    comparisons.add(
        "Default discover, whole process, two threads",
        process(runs(), "--threads=2"),
        "one thread",
        process(runs(), "--threads=1"));
    return comparisons;
  }

  Comparisons paperPreset() {
    boolean comparable = data.rowCount() == 500 && data.columnCount() == 200;
    int runs = effort.pick(1, 1, 3);
    Comparisons comparisons =
        new Comparisons(
            origin
                + "A whole process on all cores, "
                + Phrases.count(runs, "run")
                + ". The paper's time is as published, for 500 rows and 200 columns\n"
                + "of its own draw, so this ratio alone is not from one run.");
    comparisons.add(
        "discover --preset paper",
        process(runs, "--preset=paper"),
        "the paper's " + PUBLISHED_SECONDS + " s on an H100 (published)",
        comparable ? PUBLISHED_SECONDS : NONE);
    return comparisons;
  }

  private double process(int runs, String... options) {
    // The launcher may have to build first.
    programs.fmcit("info");
    Object[] arguments =
        Stream.concat(Stream.of("discover", table.toString(), "--quiet"), Stream.of(options))
            .toArray();
    return median(runs, () -> programs.fmcit(arguments)).seconds();
  }

  private static Programs.Output median(int runs, Supplier<Programs.Output> program) {
    return Stream.generate(program)
        .limit(runs)
        .sorted(Comparator.comparingDouble(Programs.Output::seconds))
        .toList()
        .get(runs / 2);
  }

  private int runs() {
    return effort.pick(1, 3, 7);
  }
}
