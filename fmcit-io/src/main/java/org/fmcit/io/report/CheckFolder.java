package org.fmcit.io.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.fmcit.InputException;
import org.fmcit.io.internal.AtomicFiles;
import org.fmcit.io.internal.Csv;
import org.fmcit.io.internal.FolderLock;

/**
 * A folder that takes the files of a check, each one whole or not at all. It replaces those of an
 * earlier check, and never an input or a file that it did not write. It may hold a search's too.
 */
public final class CheckFolder {
  private static final String RECORD = "check.json";
  private static final String TABLE = "check.tsv";
  private static final String PICTURE = "check.svg";
  private static final String PAGE = "check.html";

  private final Path folder;
  private final List<Path> inputs;

  private CheckFolder(Path folder, Collection<Path> inputs) {
    this.folder = folder;
    this.inputs = List.copyOf(inputs);
  }

  /**
   * Creates and examines the folder. Call it before the check, so that a refusal costs nothing.
   *
   * @throws InputException if the folder cannot be written, or one of the names belongs to an
   *     input, to a file that no check wrote, or to a newer fmcit
   */
  public static CheckFolder prepare(Path folder, Collection<Path> inputs) {
    CheckFolder output = new CheckFolder(folder, inputs);
    output.earlierFiles();
    return output;
  }

  /** The place of the HTML page. */
  public Path page() {
    return folder.resolve(PAGE);
  }

  /**
   * Writes all the files.
   *
   * @throws InputException if {@link #prepare} would refuse the folder by now, another report is
   *     being written to it, or a file cannot be written
   */
  public void write(CheckReport report) {
    FolderLock lock = FolderLock.forWriting(folder);
    try (lock) {
      // Else an interruption would leave the files of two checks side by side.
      earlierFiles().stream()
          .filter(file -> !file.endsWith(RECORD))
          .forEach(AtomicFiles::removeEarlier);
      AtomicFiles.write(folder.resolve(RECORD), report.json());
      AtomicFiles.write(folder.resolve(TABLE), report.tsv(Csv::guarded));
      AtomicFiles.write(folder.resolve(PICTURE), report.svg());
      AtomicFiles.write(page(), report.html());
    }
  }

  private List<Path> earlierFiles() {
    AtomicFiles.createFolder(folder);
    List<Path> files =
        Stream.of(RECORD, TABLE, PICTURE, PAGE).map(folder::resolve).filter(Files::exists).toList();
    files.forEach(file -> AtomicFiles.refuseToOverwrite(file, inputs));
    for (Path file : files) {
      if (!Files.isRegularFile(file) || !CheckRecord.isAt(folder.resolve(RECORD))) {
        throw new InputException(
            file
                + " is in the way, and it is not the output of an earlier check."
                + " Move it, or choose another folder for the output.");
      }
    }
    return files;
  }
}
