package org.fmcit.cli;

import java.util.SortedSet;
import java.util.TreeSet;
import org.fmcit.Settings;
import org.fmcit.TestRegistry;
import org.fmcit.io.graph.GraphFormat;
import org.fmcit.search.Discovery;
import org.fmcit.sim.Generator;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The words that scripts and configs can use: commands, flags, names and settings, one a line. */
final class Vocabulary {
  private Vocabulary() {}

  public static void main(String[] args) {
    words().forEach(System.out::println);
  }

  static SortedSet<String> words() {
    SortedSet<String> words = new TreeSet<>();
    addCommand(Main.parser().getCommandSpec(), words);
    TestRegistry tests = TestRegistry.load();
    tests.names().forEach(name -> add("test " + name, tests.get(name).settings(), words));
    Generator.names().forEach(n -> add("family " + n, Generator.named(n).settings(), words));
    add("search", Discovery.withDefaults().settings(), words);
    GraphFormat.names().forEach(name -> words.add("format " + name));
    return words;
  }

  private static void addCommand(CommandSpec command, SortedSet<String> words) {
    String name = command.qualifiedName();
    words.add(name);
    for (OptionSpec option : command.options()) {
      for (String flag : option.names()) {
        words.add(name + " " + flag + usage(option));
      }
    }
    command.positionalParameters().forEach(p -> words.add(name + " #" + p.index() + usage(p)));
    command.subcommands().values().forEach(sub -> addCommand(sub.getCommandSpec(), words));
  }

  private static String usage(ArgSpec argument) {
    return (argument.arity().max() > 0 ? " VALUE" : "")
        + (argument.splitRegex().isEmpty() ? "" : argument.splitRegex() + "...")
        + (argument.isMultiValue() ? " (repeated)" : "")
        + (argument.required() ? " (required)" : "");
  }

  private static void add(String owner, Settings settings, SortedSet<String> words) {
    words.add(owner);
    settings.asMap().keySet().forEach(setting -> words.add(owner + " " + setting));
  }
}
