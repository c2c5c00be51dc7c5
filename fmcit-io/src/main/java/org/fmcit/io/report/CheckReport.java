package org.fmcit.io.report;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fmcit.Settings;
import org.fmcit.check.CheckResult;
import org.fmcit.check.Claim;
import org.fmcit.check.Verdict;
import org.fmcit.internal.Lazy;
import org.fmcit.internal.Phrases;
import org.fmcit.internal.message.Remedy;
import org.fmcit.io.internal.AtomicFiles.Content;
import org.fmcit.io.internal.Csv;
import org.fmcit.io.internal.Text;
import org.fmcit.io.table.TableSummary;

/**
 * The check of a graph as a table, a summary, a picture, JSON or a page. It is immutable, and holds
 * no cell of the data. {@link CheckFolder} writes its files.
 */
public final class CheckReport {
  private static final int MOST_SUMMARISED = 10;

  final CheckResult result;
  final Optional<TableSummary> table;
  final Optional<String> command;
  final Settings details;
  private final List<String> notes;
  private final Supplier<String> svg;

  private CheckReport(
      CheckResult result,
      Optional<TableSummary> table,
      Optional<String> command,
      Settings details,
      List<String> notes) {
    this.result = result;
    this.table = table;
    this.command = command;
    this.details = details;
    this.notes = notes;
    svg = new Lazy<>(() -> CheckImage.of(result));
  }

  public static CheckReport of(CheckResult result) {
    return new CheckReport(result, Optional.empty(), Optional.empty(), Settings.none(), List.of());
  }

  /** A copy that says which file was read, and how. */
  public CheckReport withTable(TableSummary summary) {
    return new CheckReport(result, Optional.of(summary), command, details, notes);
  }

  /** A copy that shows the command, and names flags instead of methods in its messages. */
  public CheckReport withCommand(String line) {
    return new CheckReport(result, table, Optional.of(line), details, notes);
  }

  /** A copy with one more fact about the run, such as the seed. */
  public CheckReport withDetail(String name, Object value) {
    return new CheckReport(result, table, command, details.and(name, value), notes);
  }

  /** A copy with more notes, such as those of reading the graph. */
  public CheckReport withNotes(List<String> more) {
    List<String> all = Stream.concat(notes.stream(), more.stream()).toList();
    return new CheckReport(result, table, command, details, all);
  }

  /** A header and a row for each claim, the objections first. */
  public String tsv() {
    return tsv(UnaryOperator.identity());
  }

  String tsv(UnaryOperator<String> guard) {
    StringBuilder out = new StringBuilder();
    out.append("x\ty\tgiven\tp_value\tverdict\tclaim\tp_adjusted\tstatistic\trows\ttest");
    out.append("\trank\texplained_by\n");
    for (Claim claim : result.claims()) {
      boolean answered = claim.adjustedP().isPresent();
      Stream.of(claim.x(), claim.y(), String.join(",", claim.given()))
          .map(guard)
          .map(
              text ->
                  text.chars().anyMatch(c -> "\t\n\r\"".indexOf(c) >= 0) ? Csv.quoted(text) : text)
          .forEachOrdered(cell -> out.append(cell).append('\t'));
      out.append(
          String.join(
              "\t",
              answered ? Csv.number(claim.result().pValue()) : "NA",
              claim.verdict().label(),
              Phrases.label(claim.kind()),
              answered ? Csv.number(claim.adjustedP().getAsDouble()) : "NA",
              answered ? Csv.number(claim.result().statistic()) : "NA",
              Integer.toString(claim.result().rows()),
              claim.test(),
              cell(claim.rank()),
              cell(claim.explainedBy())));
      out.append('\n');
    }
    return out.toString();
  }

  static String cell(OptionalInt number) {
    return number.isPresent() ? Integer.toString(number.getAsInt()) : "";
  }

  /** The format fmcit-check: the settings, the graph, the claims and the picture. */
  public String json() {
    return collect(out -> CheckRecord.write(this, out));
  }

  /** The graph with the objections drawn on it. */
  public String svg() {
    return svg.get();
  }

  /** One page that needs no network. */
  public String html() {
    return collect(out -> new CheckPage(this).write(out));
  }

  private static String collect(Content<Writer> content) {
    StringWriter out = new StringWriter();
    try {
      content.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  /** A few lines for a person: the counts, and the first objections of each kind. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>(counts());
    for (Verdict verdict : List.of(Verdict.MISSING_EDGE, Verdict.UNSUPPORTED_EDGE)) {
      List<Claim> own =
          result.claims(verdict).stream().filter(claim -> claim.explainedBy().isEmpty()).toList();
      own.stream()
          .limit(MOST_SUMMARISED)
          .forEach(claim -> lines.add("  " + cell(claim.rank()) + ". " + sentence(result, claim)));
      if (own.size() > MOST_SUMMARISED) {
        lines.add("  ... and " + (own.size() - MOST_SUMMARISED) + " more of that kind.");
      }
    }
    return lines.stream().map(Text::printable).toList();
  }

  /** What was tested, and what came of it. */
  List<String> counts() {
    long edges = result.claims().stream().filter(c -> c.kind() == Claim.Kind.EDGE).count();
    List<Claim> missing = result.claims(Verdict.MISSING_EDGE);
    long explained = missing.stream().filter(claim -> claim.explainedBy().isPresent()).count();
    int undecided = result.claims(Verdict.UNDECIDED).size();
    String found =
        result.objections().isEmpty()
            ? "No objection."
            : "Objections: "
                + Text.groupedCount(missing.size(), "missing edge")
                + (explained == 0 ? "" : " (" + explained + " explained by a higher one)")
                + " and "
                + Text.groupedCount(
                    result.claims(Verdict.UNSUPPORTED_EDGE).size(), "unsupported edge")
                + ".";
    return List.of(
        "Checked "
            + Text.groupedCount(edges, "edge")
            + " and "
            + Text.groupedCount(result.claims().size() - edges, "pair")
            + " without one, by "
            + result.test().name()
            + " at the level "
            + Text.number(result.alpha())
            + ", corrected for their number.",
        found
            + (undecided == 0 ? "" : " Undecided: " + Text.groupedCount(undecided, "claim") + "."));
  }

  /** An objection in words. */
  static String sentence(CheckResult result, Claim claim) {
    String given = claim.given().isEmpty() ? "" : " given " + Phrases.list(claim.given(), 6);
    String p = " (corrected p-value " + Text.pValue(claim.adjustedP().orElseThrow()) + ").";
    return claim.verdict() == Verdict.MISSING_EDGE
        ? "Missing edge: " + pair(result, claim) + " are dependent" + given + p
        : "Unsupported edge: the data do not show " + pair(result, claim) + given + p;
  }

  /** The edge as it was drawn, or else the two names. */
  static String pair(CheckResult result, Claim claim) {
    return result
        .graph()
        .graph()
        .edge(claim.x(), claim.y())
        .map(Object::toString)
        .orElse(claim.x() + " and " + claim.y());
  }

  List<String> notes() {
    List<String> ofTable = table.map(TableSummary::notes).orElse(List.of());
    return worded(Stream.of(ofTable, notes, result.notes()));
  }

  List<String> warnings() {
    return worded(
        Stream.of(table.map(TableSummary::warnings).orElse(List.of()), result.warnings()));
  }

  private List<String> worded(Stream<List<String>> messages) {
    return messages
        .flatMap(List::stream)
        .map(message -> command.isPresent() ? Remedy.asFlags(message) : message)
        .distinct()
        .toList();
  }
}
