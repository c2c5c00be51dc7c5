package org.fmcit.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fmcit.Context;
import org.fmcit.InputException;
import org.fmcit.TestRegistry;
import org.fmcit.check.DrawnGraph;
import org.fmcit.check.GraphCheck;
import org.fmcit.io.graph.GraphFile;
import org.fmcit.io.report.CheckFolder;
import org.fmcit.io.report.CheckReport;
import org.fmcit.io.table.LoadedTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    description = {
      "Check a graph that you drew against a table.",
      "Tests the independences that it claims and the edges that it draws. Prints TSV, one row a pair, with the objections first: missing-edge, then unsupported-edge."
    },
    footer = {
      "  fmcit check examples/sem.csv --graph examples/sem.graph.txt",
      "  fmcit check data.csv --graph model.dot --latent ability --out run"
    })
final class CheckCommand implements Runnable {
  private static final List<String> FORMATS = List.of("tsv", "json", "svg");

  @Spec CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--graph",
      required = true,
      paramLabel = "FILE",
      description = "A DAG or a CPDAG: dagitty, Tetrad text, DOT, JSON, or lines such as 'A -> B'.")
  Path graphFile = Path.of("");

  @Option(
      names = "--latent",
      split = ",",
      paramLabel = "NAME",
      description = "Nodes that were not measured, besides those that the file marks so.")
  List<String> latent = new ArrayList<>();

  @Option(
      names = "--test",
      paramLabel = "NAME",
      description = "The test (fmcit-latent); 'fmcit info' lists them.")
  String testName = "fmcit-latent";

  @Option(
      names = "--alpha",
      paramLabel = "A",
      description = "The chance that a true graph is said to miss any edge (${DEFAULT-VALUE}).")
  double alpha = GraphCheck.withDefaults().alpha();

  @Option(
      names = "--no-screen",
      description =
          "Give every pair to the test. From about 50 columns on, basis otherwise answers first.")
  boolean unscreened;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "tsv (the default), json, or svg for the picture.")
  String format = "tsv";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write the table, the settings and a report that draws the objections here.")
  @Nullable Path folder;

  @Mixin TestFlags testFlags = new TestFlags();
  @Mixin DataOptions dataOptions = new DataOptions();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public void run() {
    if (!FORMATS.contains(format)) {
      throw InputException.unknown("format", format, FORMATS);
    }
    GraphCheck check =
        GraphCheck.withDefaults()
            .withTest(TestRegistry.load().get(testName).with(testFlags.settings()))
            .withAlpha(alpha)
            .withScreening(!unscreened);
    Context context = common.context();
    GraphFile file = GraphFile.read(graphFile).withLatent(latent);
    LoadedTable table = dataOptions.read(System.in, file.mentions());
    common.describe(table.summary());
    DrawnGraph graph = file.about(table, context.listener()::note);
    List<Path> inputs = Stream.concat(dataOptions.file().stream(), Stream.of(graphFile)).toList();
    Optional<CheckFolder> output =
        Optional.ofNullable(folder).map(out -> CheckFolder.prepare(out, inputs));

    List<String> words = spec.root().commandLine().getParseResult().originalArgs();
    CheckReport report =
        CheckReport.of(check.run(table.data(), graph, context))
            .withTable(table.summary())
            .withNotes(common.raisedNotes())
            .withCommand("fmcit " + ShellWords.join(words))
            .withDetail("seed", context.seed().value())
            .withDetail("backend", context.backend().name())
            .withDetail("version", Version.current())
            .withDetail("java", Runtime.version());

    output.ifPresent(out -> out.write(report));
    common
        .out()
        .print(
            switch (format) {
              case "json" -> report.json();
              case "svg" -> report.svg();
              default -> report.tsv();
            });
    // On a terminal the summary should come last, where it is seen.
    common.out().flush();
    report.summary().forEach(common::note);
    output.ifPresent(out -> common.note("Wrote " + out.page() + " and the files beside it."));
  }
}
