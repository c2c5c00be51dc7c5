package org.fmcit.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.fmcit.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The entry point of the fmcit command. */
@Command(
    name = "fmcit",
    description = "Nonlinear conditional-independence tests and causal discovery.",
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = "%nExample:%n",
    footer = {
      "  fmcit discover examples/sem.csv --out run",
      "",
      "'fmcit COMMAND --help' lists the options of a command."
    })
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main() {}

  public static void main(String[] args) {
    ConsoleCodePage.restoreAtExit();
    if (args.length > 0 && args[0].equals("discover")) {
      Rehearsal.startOnSpareCore();
    }
    System.exit(run(StandardStreams.out(), StandardStreams.err(), args));
  }

  /** Runs one command and returns its exit status. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    try {
      int status = execute(out, err, args);
      if (out.checkError()) {
        throw new InputException("Standard output was closed or is full; the result is cut short.");
      }
      return status;
    } catch (RuntimeException | Error e) {
      return Failures.report(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static Map<String, Supplier<Object>> commands() {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("discover", DiscoverCommand::new);
    commands.put("check", CheckCommand::new);
    commands.put("test", TestCommand::new);
    commands.put("simulate", SimulateCommand::new);
    commands.put("bench", BenchCommand::new);
    commands.put("serve", ServeCommand::new);
    commands.put("info", InfoCommand::new);
    commands.put("completion", CompletionCommand::new);
    return commands;
  }

  /** The parser with every command. */
  static CommandLine parser() {
    return parser(commands().keySet());
  }

  private static CommandLine parser(Collection<String> names) {
    CommandLine parser = new CommandLine(new Main());
    Map<String, Supplier<Object>> commands = commands();
    commands.keySet().retainAll(names);
    commands.forEach((name, command) -> parser.addSubcommand(name, command.get()));
    parser.getCommandSpec().version("fmcit " + Version.current());
    return parser
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(26)
        .setParameterExceptionHandler((e, args) -> Failures.reportUsage(e))
        .setExecutionExceptionHandler((e, command, parsed) -> Failures.report(e, command.getErr()));
  }

  private static int execute(PrintWriter out, PrintWriter err, String[] args) {
    Collection<String> known = commands().keySet();
    List<String> words = new ArrayList<>(Arrays.asList(args));
    if (words.isEmpty()) {
      parser().usage(err);
      return Failures.BAD_INPUT;
    }
    if (words.get(0).equals("help")) {
      words.set(0, "--help");
    }
    if (!words.get(0).startsWith("-") && !known.contains(words.get(0))) {
      throw InputException.unknown("command", words.get(0), known);
    }
    // Options may come before the command. Only that command is inspected, which starts faster.
    List<String> named = words.stream().filter(known::contains).limit(1).toList();
    named.forEach(words::remove);
    words.addAll(0, named);
    return parser(named.isEmpty() ? known : named)
        .setOut(out)
        .setErr(err)
        .execute(words.toArray(String[]::new));
  }
}
