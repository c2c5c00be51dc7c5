package org.fmcit.io.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.fmcit.InputException;
import org.fmcit.internal.Phrases;
import org.fmcit.internal.Spelling;
import org.fmcit.io.graph.KnowledgeSyntax.Arrows;
import org.fmcit.io.graph.KnowledgeSyntax.Tier;
import org.fmcit.io.graph.KnowledgeSyntax.Words;
import org.fmcit.io.internal.Text;
import org.fmcit.io.internal.text.TextFiles;
import org.fmcit.io.table.LoadedTable;
import org.fmcit.io.table.TableSummary;
import org.fmcit.search.Knowledge;

/**
 * Reads background knowledge in Tetrad's format. Unlike Tetrad, it checks the file against the
 * data: wildcards expand over the columns, and unknown names and contradictions are refused.
 */
public final class KnowledgeFile {
  private static final int MOST_UNKNOWN = 100;
  private static final int MOST_LISTED = 10;

  private final String source;
  private final KnowledgeSyntax syntax;
  private final List<String> known;
  private final ColumnNames names;
  private final Set<String> leftOut;
  private final Set<String> ignored = new LinkedHashSet<>();

  private KnowledgeFile(String source, String text, List<String> columns, List<String> leftOut) {
    this.source = source;
    this.syntax = new KnowledgeSyntax(source, text);
    this.known = new ArrayList<>(columns);
    this.known.addAll(leftOut);
    this.names = new ColumnNames(known);
    this.leftOut = new HashSet<>(leftOut);
    columns.forEach(this.leftOut::remove);
  }

  /**
   * Reads the rules about these columns.
   *
   * @throws InputException if the file cannot be read, is malformed, names another column or
   *     contradicts itself
   */
  public static Knowledge read(Path file, List<String> columns) {
    return new KnowledgeFile(file.toString(), TextFiles.read(file), columns, List.of()).build();
  }

  /**
   * Skips the rules about columns that were left out of the table, and says so in a note.
   *
   * @throws InputException if {@link #read(Path, List)} would refuse the rest
   */
  public static Knowledge read(Path file, LoadedTable table, Consumer<String> notes) {
    List<String> leftOut =
        table.summary().leftOut().stream().map(TableSummary.LeftOut::name).toList();
    KnowledgeFile reader =
        new KnowledgeFile(file.toString(), TextFiles.read(file), table.data().names(), leftOut);
    Knowledge knowledge = reader.build();
    if (!reader.ignored.isEmpty()) {
      String list = Text.printable(Phrases.list(List.copyOf(reader.ignored), MOST_LISTED));
      notes.accept("The knowledge about columns that were left out is not used: " + list + ".");
    }
    for (int tier : knowledge.tiersCausingOnlyNext()) {
      if (!knowledge.tiers().containsKey(tier + 1)
          && !knowledge.tiers().tailMap(tier + 1).isEmpty()) {
        notes.accept(
            "Tier "
                + tier
                + " may cause only tier "
                + (tier + 1)
                + ", which is empty, and so causes no later tier. If that is not meant, number the tiers without gaps.");
      }
    }
    return knowledge;
  }

  /**
   * Reads the text of such a file.
   *
   * @throws InputException if it is malformed, names another column or contradicts itself
   */
  public static Knowledge parse(String text, List<String> columns) {
    return new KnowledgeFile("The knowledge text", text, columns, List.of()).build();
  }

  private Knowledge build() {
    refuseUnknownNames();
    Knowledge.Builder builder = Knowledge.builder();
    // A name that is written out beats a wildcard, so "1 age" and "2 *" do not contradict.
    Set<String> writtenOut = new HashSet<>();
    syntax.tiers.forEach(tier -> writtenOut.addAll(writtenOut(tier.members())));
    for (Tier tier : syntax.tiers) {
      Set<String> members = columns(tier.members());
      Set<String> own = writtenOut(tier.members());
      members.removeIf(name -> writtenOut.contains(name) && !own.contains(name));
      onLine(tier.members(), () -> builder.tier(tier.number(), members));
      if (tier.forbiddenWithin()) {
        builder.forbidWithinTier(tier.number());
      }
      if (tier.causesOnlyNext()) {
        builder.causeOnlyNextTier(tier.number());
      }
    }
    for (Arrows arrows : syntax.arrows) {
      onLine(arrows.causes(), () -> add(arrows, builder));
    }
    try {
      return builder.build();
    } catch (InputException e) {
      throw new InputException(Text.printable(source + ": " + e.getMessage()), e);
    }
  }

  private void add(Arrows arrows, Knowledge.Builder builder) {
    Set<String> causes = columns(arrows.causes());
    Set<String> effects = columns(arrows.effects());
    boolean single = causes.size() == 1 && effects.size() == 1;
    for (String cause : causes) {
      for (String effect : effects) {
        if (!arrows.required()) {
          builder.forbid(cause, effect);
        } else if (single || !cause.equals(effect)) {
          builder.require(cause, effect);
        }
      }
    }
  }

  private void onLine(Words words, Runnable rule) {
    try {
      rule.run();
    } catch (InputException e) {
      throw syntax.refusal(words.line(), String.valueOf(e.getMessage()));
    }
  }

  /** Commas separate alternatives, unless a column has the whole word as its name. */
  private List<String> patterns(Words words) {
    List<String> patterns = new ArrayList<>();
    for (String word : words.words()) {
      if (names.find(word).isPresent() || !word.contains(",")) {
        patterns.add(word);
      } else {
        Arrays.stream(word.split(",")).filter(part -> !part.isEmpty()).forEach(patterns::add);
      }
    }
    return patterns;
  }

  private List<String> matches(String pattern) {
    return names.find(pattern).map(List::of).orElseGet(() -> names.matching(pattern));
  }

  private Set<String> writtenOut(Words words) {
    Set<String> found = new HashSet<>();
    patterns(words).forEach(pattern -> names.find(pattern).ifPresent(found::add));
    return found;
  }

  private Set<String> columns(Words words) {
    Set<String> columns = new LinkedHashSet<>();
    for (String pattern : patterns(words)) {
      matches(pattern).forEach(name -> (leftOut.contains(name) ? ignored : columns).add(name));
    }
    return columns;
  }

  private void refuseUnknownNames() {
    List<Words> all = new ArrayList<>();
    syntax.tiers.forEach(tier -> all.add(tier.members()));
    syntax.arrows.forEach(arrows -> all.addAll(List.of(arrows.causes(), arrows.effects())));
    all.sort(Comparator.comparingInt(Words::line));
    Map<String, SortedSet<Integer>> unknown = new LinkedHashMap<>();
    for (Words words : all) {
      for (String pattern : patterns(words)) {
        if (matches(pattern).isEmpty()) {
          unknown.computeIfAbsent(pattern, key -> new TreeSet<>()).add(words.line());
        }
      }
    }
    if (unknown.isEmpty()) {
      return;
    }
    StringBuilder message = new StringBuilder(source + " names columns that the data lack:\n");
    unknown.entrySet().stream()
        .limit(MOST_UNKNOWN)
        .forEach(entry -> message.append(advice(entry.getKey(), entry.getValue())).append('\n'));
    if (unknown.size() > MOST_UNKNOWN) {
      message.append("  and ").append(unknown.size() - MOST_UNKNOWN).append(" more\n");
    }
    throw new InputException(message + "Correct or remove them.");
  }

  private String advice(String pattern, SortedSet<Integer> lines) {
    String numbers = Phrases.list(lines.stream().map(String::valueOf).toList(), MOST_LISTED);
    String where = (lines.size() == 1 ? " (line " : " (lines ") + numbers + ")";
    String advice = "  '" + pattern + "'" + where;
    if (!known.isEmpty()) {
      String nearest = Spelling.nearest(pattern, known);
      advice += ": did you mean '" + nearest + "'?";
      advice += nearest.contains(" ") ? " Put it in double quotes." : "";
    }
    return Text.printable(advice);
  }
}
