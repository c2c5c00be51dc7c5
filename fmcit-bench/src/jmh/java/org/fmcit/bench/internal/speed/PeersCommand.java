package org.fmcit.bench.internal.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.fmcit.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "peers",
    description = {
      "Time fmcit beside NumPy, causal-learn and Tetrad.",
      "A peer that is absent is reported as not run."
    },
    footer = "  scripts/benchmark peers --tetrad --causal-learn-python venv/bin/python")
final class PeersCommand implements Callable<Integer> {
  enum Part {
    SAMPLING,
    QUERIES,
    PC,
    DISCOVER,
    THREADS,
    PAPER
  }

  @Parameters(
      paramLabel = "PART",
      description = "sampling, queries, pc, discover, threads or paper; all by default.")
  List<Part> parts = new ArrayList<>();

  @Option(
      names = "--data",
      paramLabel = "FILE",
      description =
          "A complete table of numbers for the searches; by default that of 'fmcit simulate post-nonlinear-sem'.")
  @Nullable Path data;

  @Option(
      names = "--python",
      paramLabel = "PROGRAM",
      description = "A Python that has NumPy; python3 by default.")
  String python = "python3";

  @Option(
      names = "--numpy-script",
      paramLabel = "FILE",
      description = "Another NumPy baseline, which prints blas_gflops and query_seconds.")
  @Nullable Path numpyScript;

  @Option(
      names = "--causal-learn-python",
      paramLabel = "PROGRAM",
      description =
          "A Python that can import causal-learn, perhaps through PYTHONPATH; by default that of --python.")
  @Nullable String causalLearnPython;

  @Mixin SpeedOptions.Tetrad tetrad = new SpeedOptions.Tetrad();
  @Mixin SpeedOptions options = new SpeedOptions();

  @Override
  public Integer call() throws IOException {
    if (numpyScript != null && !Files.isRegularFile(numpyScript)) {
      throw new InputException(
          "There is no script " + numpyScript + ". Name one, or leave out --numpy-script.");
    }
    SpeedPage page = options.page("peers", "Side by side with peers and limits");
    try (Programs programs =
        new Programs(
            python, Objects.requireNonNullElse(causalLearnPython, python), tetrad.wanted)) {
      QueryRaces queries = new QueryRaces(programs, page.effort());
      SearchRaces searches = new SearchRaces(programs, page.effort(), data);
      for (Part part : SpeedOptions.orAll(parts, Part.values())) {
        String name = part.name().toLowerCase(Locale.ROOT);
        System.err.println("Measuring the part " + name + ".");
        Comparisons comparisons =
            switch (part) {
              case SAMPLING -> queries.sampling(numpyScript);
              case QUERIES -> queries.queries();
              case PC -> searches.fisherZ();
              case DISCOVER -> searches.discover();
              case THREADS -> searches.threads();
              case PAPER -> searches.paperPreset();
            };
        page.write(name, comparisons.sheet(), comparisons.notes(), Map.of());
      }
    }
    return 0;
  }
}
