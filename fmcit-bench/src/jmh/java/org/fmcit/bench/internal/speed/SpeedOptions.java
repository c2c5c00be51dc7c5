package org.fmcit.bench.internal.speed;

import java.nio.file.Path;
import java.util.List;
import org.fmcit.io.internal.AtomicFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What all the benchmark commands take. */
final class SpeedOptions {
  /** The checkout, which {@code scripts/benchmark} names. */
  static final Path ROOT = Path.of(System.getProperty("fmcit.root", "."));

  @Option(
      names = "--effort",
      paramLabel = "LEVEL",
      description = "quick (the default), precise, or smoke to try the tools.")
  Effort effort = Effort.QUICK;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The folder for the results; results/speed by default, and target/speed for smoke.")
  @Nullable Path folder;

  /** For the commands that can run Tetrad. */
  static final class Tetrad {
    @Option(names = "--tetrad", description = "Fetch Tetrad 7.6.5 (GPL) with Maven and run it too.")
    boolean wanted;
  }

  static <T> List<T> orAll(List<T> chosen, T[] all) {
    return chosen.isEmpty() ? List.of(all) : chosen;
  }

  SpeedPage page(String name, String title) {
    Path chosen =
        folder != null
            ? folder
            : ROOT.resolve(effort == Effort.SMOKE ? "target/speed" : "results/speed");
    AtomicFiles.createFolder(chosen);
    return new SpeedPage(chosen, name, title, effort);
  }
}
