package org.fmcit.bench.internal.speed;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.bench.internal.measure.Texts;
import org.fmcit.io.internal.AtomicFiles;
import org.fmcit.io.table.CsvWriter;

/** Starts the peers and our own command, and keeps their files in a scratch folder. */
final class Programs implements AutoCloseable {
  static final Path SCRIPTS = SpeedOptions.ROOT.resolve("scripts/peers");

  private static final long LONGEST_MINUTES = 60;

  private final String numpyPython;
  private final String causalLearnPython;
  private final boolean tetrad;
  private final Path scratch;

  /** The lines of a name and a value that a program printed, and the time of its process. */
  record Output(Map<String, String> values, double seconds) {
    static final Output ABSENT = new Output(Map.of(), Targets.NONE);

    double number(String name) {
      if (equals(ABSENT)) {
        return Targets.NONE;
      }
      String value = values.getOrDefault(name, "");
      if (!Texts.isNumber(value)) {
        throw new InputException("The peer must print a line with " + name + " and a number.");
      }
      return Double.parseDouble(value);
    }

    /** The size of the graph, to show that a search did its work. */
    String edges() {
      return equals(ABSENT) ? "" : " (" + (long) number("edges") + " edges)";
    }
  }

  Programs(String numpyPython, String causalLearnPython, boolean tetrad) throws IOException {
    this.numpyPython = numpyPython;
    this.causalLearnPython = causalLearnPython;
    this.tetrad = tetrad;
    scratch = Files.createTempDirectory("fmcit-peers");
  }

  Path scratch(String name) {
    return scratch.resolve(name);
  }

  /** The table as plain CSV, which every peer can read. */
  Path save(String name, DataSet data) {
    AtomicFiles.writeText(scratch(name), writer -> CsvWriter.write(data, writer));
    return scratch(name);
  }

  Output fmcit(Object... arguments) {
    return run(List.of(SpeedOptions.ROOT.resolve("fmcit")), arguments);
  }

  /** NumPy with its version, if it is there. */
  Optional<String> numpyName() {
    return probe(numpyPython, "import numpy; print('version', numpy.__version__)")
        .map(output -> "NumPy " + output.values().get("version"));
  }

  Output numpy(Object... arguments) {
    return run(List.of(numpyPython), arguments);
  }

  /** causal-learn with its version, if it is there. Asking also brings its files into the cache. */
  Optional<String> causalLearnName() {
    return probe(causalLearnPython, "import causallearn.search.ConstraintBased.PC")
        .map(output -> "causal-learn " + causalLearn("version").values().get("version"));
  }

  Output causalLearn(Object... arguments) {
    return run(List.of(causalLearnPython, SCRIPTS.resolve("causal_learn.py")), arguments);
  }

  /** Tetrad gets our JDK and our collector. */
  Output tetrad(Object... arguments) {
    if (!tetrad) {
      System.err.println("Tetrad is not run; --tetrad adds it.");
      return Output.ABSENT;
    }
    return run(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:+UseParallelGC",
            "-Djava.util.prefs.userRoot=" + scratch,
            "-cp",
            System.getProperty("java.class.path"),
            "org.fmcit.bench.tetrad.TetradPeer"),
        arguments);
  }

  private Optional<Output> probe(String python, String code) {
    try {
      return Optional.of(run(List.of(python, "-c", code)));
    } catch (InputException absent) {
      List<String> lines = String.valueOf(absent.getMessage()).lines().toList();
      System.err.println("A peer is not run: " + lines.get(lines.size() - 1));
      return Optional.empty();
    }
  }

  private Output run(List<?> program, Object... arguments) {
    List<String> command =
        Stream.concat(program.stream(), Stream.of(arguments)).map(Object::toString).toList();
    Path out = scratch("stdout");
    Path err = scratch("stderr");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
    // These would keep OpenBLAS from choosing its best kernels.
    builder.environment().keySet().removeAll(Set.of("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"));
    try {
      long start = System.nanoTime();
      Process process = builder.start();
      if (!process.waitFor(LONGEST_MINUTES, TimeUnit.MINUTES)) {
        process.destroyForcibly();
        throw new InputException(command.get(0) + " took over an hour. Use a smaller table.");
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      if (process.exitValue() != 0) {
        throw new InputException(command.get(0) + " failed:\n" + read(err).strip());
      }
      Map<String, String> values = new HashMap<>();
      read(out)
          .lines()
          .map(line -> line.strip().split("\\s+", 2))
          .filter(words -> words.length == 2)
          .forEach(words -> values.put(words[0], words[1]));
      return new Output(values, seconds);
    } catch (IOException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(scratch)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
