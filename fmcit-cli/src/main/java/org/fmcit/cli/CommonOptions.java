package org.fmcit.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.fmcit.Context;
import org.fmcit.ProgressListener;
import org.fmcit.backend.Backends;
import org.fmcit.internal.Lazy;
import org.fmcit.io.table.TableSummary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command, and the streams and context that follow from them. */
@Command(sortOptions = false, abbreviateSynopsis = true, footerHeading = "%nExample:%n")
final class CommonOptions {
  @Spec(Spec.Target.MIXEE)
  CommandSpec command = CommandSpec.create();

  @Option(names = "--seed", paramLabel = "N", description = "The seed of all randomness (1).")
  @Nullable Long seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The number of threads (all cores). It never changes a result.")
  @Nullable Integer threads;

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description = "What runs the networks: auto (the default), vector, scalar, opencl or nd4j.")
  String backend = "auto";

  @Option(
      names = "--device",
      paramLabel = "N|NAME",
      description = "The device of --backend opencl, as info lists it (the strongest).")
  @Nullable String device;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print no progress, summary or notes. Warnings are still shown.")
  boolean quiet;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private final Set<String> raised = new ConcurrentSkipListSet<>();

  private final Lazy<ConsoleListener> console =
      new Lazy<>(
          () ->
              new ConsoleListener(
                  err(), StandardStreams.errIsTerminal(), () -> System.nanoTime() / 1_000_000));

  /** The seed, if one was given. */
  OptionalLong seed() {
    return seed == null ? OptionalLong.empty() : OptionalLong.of(seed);
  }

  /** The seed, threads, backend and listener that were asked for. */
  Context context() {
    Context context =
        Context.withDefaults()
            .withSeed(seed().orElse(Context.DEFAULT_SEED))
            .withBackend(device == null ? Backends.named(backend) : Backends.named(backend, device))
            .withListener(new Relay());
    if (backend.equals("auto")) {
      Backends.fallbackNote().ifPresent(this::note);
    }
    return threads == null ? context : context.withThreads(threads);
  }

  /** Standard output, clear of the progress bar. */
  PrintWriter out() {
    console.get().eraseBar();
    return command.commandLine().getOut();
  }

  /** Standard error, whether or not --quiet was given. */
  PrintWriter err() {
    return command.commandLine().getErr();
  }

  /** Writes a line to standard error, unless --quiet was given. */
  void note(String message) {
    if (!quiet) {
      console.get().note(message);
    }
  }

  /** The notes that the work has raised through its context, whether or not they were shown. */
  List<String> raisedNotes() {
    return List.copyOf(raised);
  }

  /** Writes a warning to standard error, once, whether or not --quiet was given. */
  void warn(String message) {
    console.get().warning(message);
  }

  /** Tells how a table was read, and its warnings. */
  void describe(TableSummary table) {
    table.lines().forEach(this::note);
    table.warnings().forEach(this::warn);
  }

  /** Whether a line has been written to standard error. */
  boolean hasShown(String line) {
    return console.get().hasShown(line);
  }

  /** Under --quiet it shows only warnings, but it keeps the notes for the report. */
  private final class Relay implements ProgressListener {
    @Override
    public void progress(String stage, long done, long total) {
      if (!quiet) {
        console.get().progress(stage, done, total);
      }
    }

    @Override
    public void note(String message) {
      raised.add(message);
      CommonOptions.this.note(message);
    }

    @Override
    public void warning(String message) {
      warn(message);
    }
  }
}
