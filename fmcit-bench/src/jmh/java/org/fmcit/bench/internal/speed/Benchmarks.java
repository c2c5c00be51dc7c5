package org.fmcit.bench.internal.speed;

import org.fmcit.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command behind {@code scripts/benchmark}. */
@Command(
    name = "scripts/benchmark",
    description = "Measure speed. Run it on an idle machine.",
    subcommands = {JmhCommand.class, PeersCommand.class, ProcessesCommand.class})
public final class Benchmarks {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Benchmarks() {}

  public static void main(String[] args) {
    CommandLine command =
        new CommandLine(new Benchmarks()).setCaseInsensitiveEnumValuesAllowed(true);
    command.setExecutionExceptionHandler(
        (failure, line, parsed) -> {
          if (!(failure instanceof InputException)) {
            throw failure;
          }
          line.getErr().println(failure.getMessage());
          return CommandLine.ExitCode.USAGE;
        });
    System.exit(command.execute(args));
  }
}
