package org.fmcit.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.fmcit.InputException;
import org.fmcit.Seed;
import org.fmcit.io.graph.GraphFormat;
import org.fmcit.io.internal.AtomicFiles;
import org.fmcit.io.internal.text.TextFiles;
import org.fmcit.io.table.CsvWriter;
import org.fmcit.sim.Generator;
import org.fmcit.sim.Sample;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "simulate",
    description = {
      "Draw a table whose truth is known.",
      "Writes data.csv, settings.txt, and truth.graph.txt or queries.tsv, and prints their paths."
    },
    footer = {
      "  fmcit simulate post-nonlinear-sem --columns 20 --rows 1000 --out sim",
      "  fmcit discover sim/data.csv --truth sim/truth.graph.txt"
    })
final class SimulateCommand implements Callable<Integer> {
  private static final String DATA = "data.csv";
  private static final String TRUTH = "truth.graph.txt";
  private static final String QUERIES = "queries.tsv";
  private static final String SETTINGS = "settings.txt";
  private static final String FORMAT = "format=fmcit-simulation 1\n";

  @Parameters(
      arity = "0..1",
      paramLabel = "FAMILY",
      description = "The family of models; --list shows them.")
  @Nullable String family;

  @Option(names = "--out", paramLabel = "DIR", description = "The folder for the files.")
  @Nullable Path folder;

  @Option(names = "--list", description = "List the families with their settings.")
  boolean list;

  @Mixin Flags flags = new Flags();
  @Mixin CommonOptions common = new CommonOptions();

  /** The settings of the families. */
  static final class Flags {
    @Spec CommandSpec self = CommandSpec.create();

    @Option(names = "--rows", paramLabel = "N", description = "The number of rows.")
    @Nullable String rows;

    @Option(names = "--columns", paramLabel = "N", description = "The nodes of a graph.")
    @Nullable String columns;

    @Option(names = "--edges", paramLabel = "N", description = "The edges of a graph.")
    @Nullable String edges;

    @Option(names = "--conditions", paramLabel = "N", description = "The columns of a query's Z.")
    @Nullable String conditions;

    @Option(names = "--noise", paramLabel = "S", description = "The scale of the noise.")
    @Nullable String noise;

    @Option(names = "--dependent", description = "Make X and Y dependent given Z.")
    @Nullable Boolean dependent;

    @Option(names = "--effect", paramLabel = "E", description = "Scale that dependence.")
    @Nullable String effect;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Any setting of the family.")
    List<String> assignments = new ArrayList<>();
  }

  @Override
  public Integer call() throws IOException {
    if (list) {
      Generator.names().stream().map(Generator::named).forEach(this::describe);
      return 0;
    }
    if (family == null) {
      throw new InputException("Name a family: " + String.join(", ", Generator.names()) + ".");
    }
    Generator generator = Generator.named(family).with(SettingFlags.of(flags.self));
    if (folder == null) {
      throw new InputException("Name a folder for the files with --out DIR.");
    }
    Seed seed = common.context().seed();
    prepare(folder);
    Sample sample = generator.draw(seed);

    write(folder.resolve(SETTINGS), provenance(generator, seed));
    AtomicFiles.writeText(folder.resolve(DATA), writer -> CsvWriter.write(sample.data(), writer));
    common.out().println(folder.resolve(DATA));
    if (sample instanceof Sample.OfGraph model) {
      Files.deleteIfExists(folder.resolve(QUERIES));
      write(folder.resolve(TRUTH), GraphFormat.TETRAD.format(model.truth()));
    } else if (sample instanceof Sample.OfQuery question) {
      Files.deleteIfExists(folder.resolve(TRUTH));
      write(folder.resolve(QUERIES), queryFile(question));
    }
    return 0;
  }

  /** Only an earlier simulation may be replaced: data.csv could be the user's own table. */
  private static void prepare(Path folder) {
    AtomicFiles.createFolder(folder);
    Path settings = folder.resolve(SETTINGS);
    if (Files.exists(settings) && TextFiles.read(settings).startsWith(FORMAT)) {
      return;
    }
    for (String name : List.of(DATA, TRUTH, QUERIES, SETTINGS)) {
      if (Files.exists(folder.resolve(name))) {
        throw new InputException(
            folder.resolve(name) + " is not from a simulation. Move it, or name another folder.");
      }
    }
  }

  private void describe(Generator generator) {
    String layout = "%-19s %s%n%19s %s%n";
    common
        .out()
        .printf(
            Locale.ROOT,
            layout,
            generator.name(),
            generator.description(),
            "",
            generator.settings());
  }

  private void write(Path file, String text) {
    AtomicFiles.write(file, text);
    common.out().println(file);
  }

  private static String queryFile(Sample.OfQuery sample) {
    List<String> names = sample.data().names();
    String given =
        Arrays.stream(sample.query().given()).mapToObj(names::get).collect(Collectors.joining(","));
    String x = names.get(sample.query().x());
    String y = names.get(sample.query().y());
    String truth = sample.dependent() ? "dependent" : "independent";
    return "x\ty\tgiven\ttruth\n" + String.join("\t", x, y, given, truth) + "\n";
  }

  private static String provenance(Generator generator, Seed seed) {
    StringBuilder text = new StringBuilder(FORMAT);
    text.append("fmcit=").append(Version.current()).append('\n');
    text.append("family=").append(generator.name()).append('\n');
    text.append("seed=").append(seed.value()).append('\n');
    generator.settings().asMap().forEach((name, value) -> text.append(name + "=" + value + "\n"));
    return text.toString();
  }
}
