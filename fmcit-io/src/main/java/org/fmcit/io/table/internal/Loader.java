package org.fmcit.io.table.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fmcit.internal.message.Remedy;
import org.fmcit.io.internal.Sha256;
import org.fmcit.io.internal.text.BinaryFormats;
import org.fmcit.io.internal.text.Decoder;
import org.fmcit.io.internal.text.Grid;
import org.fmcit.io.internal.text.Input;
import org.fmcit.io.internal.text.Limits;
import org.fmcit.io.internal.text.Remarks;
import org.fmcit.io.table.LoadedTable;
import org.fmcit.io.table.internal.parse.Delimited;
import org.fmcit.io.table.internal.parse.Frame;
import org.fmcit.io.table.internal.parse.JsonTable;
import org.fmcit.io.table.internal.parse.Layout;
import org.fmcit.io.table.internal.parse.Workbook;
import org.fmcit.io.table.internal.parse.parquet.ParquetTable;
import org.fmcit.io.table.internal.parse.parquet.Part;
import org.fmcit.io.table.internal.parse.parquet.PartFolder;

/** Takes bytes through the stages of reading: unpack, decode, split, find the table, type it. */
public final class Loader {
  private Loader() {}

  /**
   * What is left of a file once it is split, so that its bytes can be let go.
   *
   * @param delimiter a tab for a file that has none
   */
  private record Cells(Assembler table, char delimiter, String sha256) {}

  /** Reads a file, or a folder of Parquet files. */
  public static LoadedTable load(Path path, ReadOptions options) {
    String source = path.toString();
    return Files.isDirectory(path)
        ? assemble(source, remarks -> folder(path, options, remarks))
        : load(source, () -> Input.read(path), options);
  }

  public static LoadedTable load(String source, Supplier<byte[]> input, ReadOptions options) {
    return assemble(source, remarks -> file(source, input, options, remarks));
  }

  private static LoadedTable assemble(String source, Function<Remarks, Cells> reading) {
    try {
      Remarks remarks = new Remarks();
      Cells cells = reading.apply(remarks);
      return cells.table().assemble(source, cells.sha256(), cells.delimiter());
    } catch (OutOfMemoryError e) {
      // All that was allocated belongs to this call and is free again.
      throw Limits.outOfMemory(source);
    }
  }

  private static Cells folder(Path folder, ReadOptions options, Remarks remarks) {
    List<Part> parts = PartFolder.read(folder, remarks);
    Frame frame = ParquetTable.read(parts, folder.toString(), options, remarks);
    return new Cells(new Assembler(frame, options, remarks), '\t', PartFolder.sha256(parts));
  }

  private static Cells file(
      String source, Supplier<byte[]> input, ReadOptions options, Remarks remarks) {
    byte[] stored = input.get();
    String sha256 = Sha256.hex(stored);
    byte[] bytes = Input.unpack(stored, source, remarks);
    if (JsonTable.recognises(bytes)) {
      remarks.format.add("fmcit-table");
      JsonTable table = JsonTable.read(bytes, options, source);
      return new Cells(new Assembler(table.frame(), table.options(), remarks), '\t', sha256);
    }
    if (Input.startsWith(bytes, "PK\u0003\u0004")) {
      Grid sheet = Workbook.read(bytes, options, source, remarks);
      return new Cells(layOut(sheet, options, remarks), '\t', sha256);
    }
    if (BinaryFormats.isParquet(bytes)) {
      List<Part> whole = List.of(new Part(source, bytes, Map.of()));
      Frame frame = ParquetTable.read(whole, source, options, remarks);
      return new Cells(new Assembler(frame, options, remarks), '\t', sha256);
    }
    if (options.sheet != null) {
      remarks.notes.add(Remedy.SHEET + " has no effect, since this is not a workbook.");
    }
    byte[] text = Decoder.toUtf8(bytes, options.encoding, source, remarks);
    Delimited split = Delimited.split(text, options, source, remarks);
    return new Cells(layOut(split.grid(), options, remarks), split.delimiter(), sha256);
  }

  private static Assembler layOut(Grid grid, ReadOptions options, Remarks remarks) {
    return new Assembler(Layout.find(grid, options, remarks), options, remarks);
  }
}
