package org.fmcit.io.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.Settings;
import org.fmcit.internal.message.Remedy;
import org.fmcit.io.graph.GraphFormat;
import org.fmcit.io.table.TableSummary;
import org.fmcit.search.DiscoveryResult;

/**
 * A result with its data and the record of how it was made. It is immutable. {@link OutputFolder}
 * writes all its files; {@link #writeHtml} writes the page alone.
 */
public final class Report {
  /** How many rows the page embeds unless told otherwise. */
  public static final int DEFAULT_SAMPLE_ROWS = 500;

  final DataSet data;
  final DiscoveryResult result;

  // Each is set only on a fresh copy.
  Optional<TableSummary> table = Optional.empty();
  Optional<String> command = Optional.empty();
  Settings details = Settings.none();
  Settings scores = Settings.none();
  List<String> notes = List.of();
  int sampleRows = DEFAULT_SAMPLE_ROWS;

  private Report(DataSet data, DiscoveryResult result) {
    this.data = data;
    this.result = result;
  }

  /**
   * The report on a search of these data.
   *
   * @throws InputException if the graph's nodes are not the data's columns
   */
  public static Report of(DataSet data, DiscoveryResult result) {
    if (!data.names().equals(result.graph().names())) {
      throw new InputException(
          "The graph's nodes are not the data's columns. Pass the data that were searched.");
    }
    return new Report(data, result);
  }

  /** Adds where the data came from and what was left out. */
  public Report withTable(TableSummary summary) {
    Report copy = copy();
    copy.table = Optional.of(summary);
    return copy;
  }

  /**
   * Adds the command that repeats the run, already quoted for a shell. Warnings and notes then name
   * flags in place of Java methods.
   */
  public Report withCommand(String line) {
    Report copy = copy();
    copy.command = Optional.of(line);
    return copy;
  }

  /** Records a fact that the result does not hold, such as the seed or the backend. */
  public Report withDetail(String name, Object value) {
    Report copy = copy();
    copy.details = details.and(name, value);
    return copy;
  }

  /** Adds a score against a known graph. */
  public Report withScore(String name, Object value) {
    Report copy = copy();
    copy.scores = scores.and(name, value);
    return copy;
  }

  /** Adds sentences for the reader, beyond those of the table and the result. */
  public Report withNotes(List<String> more) {
    Report copy = copy();
    copy.notes = new ArrayList<>(notes);
    copy.notes.addAll(more);
    return copy;
  }

  /**
   * Sets the most rows that the page embeds for its scatter plots. The default is {@value
   * #DEFAULT_SAMPLE_ROWS}, and with 0 it holds no cell.
   *
   * @throws InputException if the number is negative
   */
  public Report withSampleRows(int rows) {
    if (rows < 0) {
      throw new InputException("The report cannot embed " + rows + " rows. Use 0 or more.");
    }
    Report copy = copy();
    copy.sampleRows = rows;
    return copy;
  }

  /** Writes one HTML page that needs no other file and no network. */
  public void writeHtml(Writer out) throws IOException {
    new HtmlPage(this, GraphFormat.SVG.format(result)).write(out);
  }

  List<String> warnings() {
    Set<String> warnings = new LinkedHashSet<>();
    table.ifPresent(summary -> warnings.addAll(summary.warnings()));
    warnings.addAll(data.warnings());
    warnings.addAll(result.warnings());
    return warnings.stream().map(this::worded).toList();
  }

  List<String> allNotes() {
    Set<String> all = new LinkedHashSet<>();
    table.ifPresent(summary -> all.addAll(summary.notes()));
    all.addAll(notes);
    List<String> warnings = warnings();
    return all.stream().map(this::worded).filter(note -> !warnings.contains(note)).toList();
  }

  /** A message for those who made the report: with flags if a command did, and else with Java. */
  String worded(String message) {
    return command.isPresent() ? Remedy.asFlags(message) : message;
  }

  private Report copy() {
    Report copy = new Report(data, result);
    copy.table = table;
    copy.command = command;
    copy.details = details;
    copy.scores = scores;
    copy.notes = notes;
    copy.sampleRows = sampleRows;
    return copy;
  }
}
