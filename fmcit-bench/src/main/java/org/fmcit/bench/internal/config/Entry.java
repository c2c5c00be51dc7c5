package org.fmcit.bench.internal.config;

import java.io.StringReader;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.fmcit.InputException;
import org.fmcit.Settings;
import org.fmcit.internal.Spelling;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * A piece of a YAML file that knows its line, so that every refusal can give it. Values stay text:
 * YAML's own types would read a column named "no" as false.
 */
public record Entry(String file, int line, String key, Node node) {
  static final String NAME_RULE =
      "A name starts with a letter or digit, has no comma and at most 80 characters.";

  private static final int MOST_ALIASES = 1000;
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][^\\p{Cntrl},]{0,79}");

  public static Entry parse(String file, String text) {
    LoaderOptions options = new LoaderOptions();
    options.setMaxAliasesForCollections(MOST_ALIASES);
    try {
      Node root = new Yaml(options).compose(new StringReader(text));
      if (root == null) {
        throw new InputException(file + " is empty. See docs/experiments.md for what it needs.");
      }
      return new Entry(file, lineOf(root), "the config", root);
    } catch (MarkedYAMLException e) {
      int line = e.getProblemMark() == null ? 1 : e.getProblemMark().getLine() + 1;
      throw new InputException(
          file + ", line " + line + ": This is not YAML (" + e.getProblem() + ").", e);
    } catch (YAMLException e) {
      throw new InputException(file + " cannot be read as YAML (" + e.getMessage() + ").", e);
    }
  }

  public InputException refusal(String message) {
    return new InputException(file + ", line " + line + ": " + message);
  }

  /** Runs a check that knows nothing of lines, and adds this one to its refusal. */
  <T> T locate(Supplier<T> check) {
    try {
      return check.get();
    } catch (InputException e) {
      throw refusal(String.valueOf(e.getMessage()));
    }
  }

  public String text() {
    if (!(node instanceof ScalarNode scalar) || scalar.getValue().isBlank()) {
      throw refusal("'" + key + "' needs one value.");
    }
    return scalar.getValue().strip();
  }

  static boolean isName(String text) {
    return NAME.matcher(text).matches();
  }

  /** Text that can stand in a CSV cell and in a list on the command line. */
  public String name() {
    if (!isName(text())) {
      throw refusal(NAME_RULE);
    }
    return text();
  }

  String oneOf(Collection<String> choices) {
    if (!choices.contains(text())) {
      throw refusal(
          "'" + text() + "' does not fit '" + key + "'. " + Spelling.advice(text(), choices));
    }
    return text();
  }

  public int integer(int min, int max) {
    return as(settings -> settings.integer(key, min, max));
  }

  double fraction() {
    return as(settings -> settings.fraction(key));
  }

  public boolean flag() {
    return as(settings -> settings.flag(key));
  }

  /** The items of a list, which may be empty. */
  public List<Entry> items() {
    if (!(node instanceof SequenceNode sequence)) {
      throw refusal("'" + key + "' needs a list, such as [a, b].");
    }
    return sequence.getValue().stream()
        .map(item -> new Entry(file, lineOf(item), key, item))
        .toList();
  }

  List<Entry> someItems() {
    if (items().isEmpty()) {
      throw refusal("'" + key + "' needs at least one item.");
    }
    return items();
  }

  public Map<String, Entry> members() {
    if (!(node instanceof MappingNode mapping)) {
      throw refusal("Expected lines of the form 'key: value' for " + key + ".");
    }
    Map<String, Entry> members = new LinkedHashMap<>();
    for (NodeTuple pair : mapping.getValue()) {
      int at = lineOf(pair.getKeyNode());
      String name = new Entry(file, at, "a key", pair.getKeyNode()).text();
      Entry member = new Entry(file, at, name, pair.getValueNode());
      if (members.put(name, member) != null) {
        throw member.refusal("'" + name + "' is given twice. Keep one.");
      }
    }
    return members;
  }

  /** Refuses any other key. */
  void allow(Collection<String> keys) {
    for (Entry member : members().values()) {
      if (!keys.contains(member.key)) {
        throw member.refusal(
            "Unknown key '" + member.key + "'. " + Spelling.advice(member.key, keys));
      }
    }
  }

  public Optional<Entry> find(String name) {
    return Optional.ofNullable(members().get(name));
  }

  public Entry get(String name) {
    return find(name).orElseThrow(() -> refusal("'" + name + "' is missing here. Add it."));
  }

  public String textOr(String name, String fallback) {
    return find(name).map(Entry::text).orElse(fallback);
  }

  private <T> T as(Function<Settings, T> getter) {
    Settings one = Settings.none().and(key, text());
    return locate(() -> getter.apply(one));
  }

  private static int lineOf(Node node) {
    return node.getStartMark().getLine() + 1;
  }
}
