package org.fmcit.io.report;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.fmcit.InputException;
import org.fmcit.graph.Graph;
import org.fmcit.graph.GraphKind;
import org.fmcit.io.graph.GraphFormat;
import org.fmcit.io.internal.AtomicFiles;
import org.fmcit.io.internal.AtomicFiles.Content;
import org.fmcit.io.internal.FolderLock;

/**
 * A folder that takes every file of a report, each one whole or not at all. It replaces the files
 * of an earlier report, and never an input or a file that it did not write.
 */
public final class OutputFolder {
  private static final String SETTINGS = "settings.json";
  private static final String PAIRS = "evidence.csv";
  private static final String TESTS = "tests.csv";
  private static final String PAGE = "report.html";

  private final Path folder;
  private final List<Path> inputs;

  private OutputFolder(Path folder, Collection<Path> inputs) {
    this.folder = folder;
    this.inputs = List.copyOf(inputs);
  }

  /**
   * Creates and checks the folder. Call it before the search, so that a refusal costs nothing.
   *
   * @throws InputException if the folder cannot be written, or one of the names belongs to an
   *     input, to a file that no search wrote, or to a newer fmcit
   */
  public static OutputFolder prepare(Path folder, Collection<Path> inputs) {
    OutputFolder output = new OutputFolder(folder, inputs);
    output.check();
    return output;
  }

  /** The place of the HTML page. */
  public Path page() {
    return folder.resolve(PAGE);
  }

  /**
   * Writes all the files. It returns a note for each format that could not hold the graph, or holds
   * it under other names.
   *
   * @throws InputException if {@link #prepare} would refuse the folder by now, another report is
   *     being written to it, or a file cannot be written
   */
  public List<String> write(Report report) {
    FolderLock lock = FolderLock.forWriting(folder);
    try (lock) {
      check();
      return writeAll(report);
    }
  }

  private List<String> writeAll(Report report) {
    Graph graph = report.result.graph();
    List<GraphFormat> formats = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    GraphFormat otherCoding =
        graph.kind() == GraphKind.PAG ? GraphFormat.PCALG_CPDAG : GraphFormat.PCALG_PAG;
    for (GraphFormat format : GraphFormat.values()) {
      if (format != otherCoding && format != GraphFormat.SVG) {
        format
            .obstacle(graph)
            .filter(why -> format.standIns(graph.names()).isEmpty())
            .ifPresentOrElse(
                why -> notes.add(format.fileName() + " was not written. " + why),
                () -> formats.add(format));
      }
    }
    StandInTable standIns = new StandInTable(formats, graph.names());
    notes.addAll(standIns.notes());
    Report noted = report.withNotes(notes);
    removeEarlierResults();
    write(SETTINGS, out -> RunRecord.write(noted, out));
    if (!standIns.notes().isEmpty()) {
      write(StandInTable.FILE, standIns::write);
    }
    for (GraphFormat format : formats) {
      write(
          format.fileName(),
          out -> out.write(format.formatWithStandIns(report.result, report::worded)));
    }
    write(PAIRS, out -> EvidenceTables.writePairs(report.result, out));
    write(TESTS, out -> EvidenceTables.writeTests(report.result, out));
    String svg = GraphFormat.SVG.format(report.result);
    write(GraphFormat.SVG.fileName(), out -> out.write(svg));
    write(PAGE, out -> new HtmlPage(noted, svg).write(out));
    return List.copyOf(notes);
  }

  private void write(String name, Content<Writer> content) {
    AtomicFiles.writeText(folder.resolve(name), content);
  }

  private static List<String> resultNames() {
    List<String> names = new ArrayList<>(List.of(PAGE, PAIRS, TESTS, StandInTable.FILE));
    for (GraphFormat format : GraphFormat.values()) {
      names.add(format.fileName());
    }
    return names;
  }

  private void check() {
    AtomicFiles.createFolder(folder);
    List<String> names = resultNames();
    names.add(SETTINGS);
    List<Path> files = names.stream().map(folder::resolve).filter(Files::exists).toList();
    files.forEach(file -> AtomicFiles.refuseToOverwrite(file, inputs));
    boolean earlierRun = RunRecord.isAt(folder.resolve(SETTINGS));
    for (Path file : files) {
      boolean foreign = file.endsWith(StandInTable.FILE) && !StandInTable.isAt(file);
      if (!earlierRun || !Files.isRegularFile(file) || foreign) {
        throw new InputException(
            file
                + " is in the way, and it is not the output of an earlier search."
                + " Move it, or choose another folder for the output.");
      }
    }
  }

  /** Else a skipped format or an interruption would leave the files of two runs side by side. */
  private void removeEarlierResults() {
    resultNames().stream().map(folder::resolve).forEach(AtomicFiles::removeEarlier);
  }
}
