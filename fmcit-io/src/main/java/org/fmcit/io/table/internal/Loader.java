package org.fmcit.io.table.internal;

import java.util.function.Supplier;
import org.fmcit.internal.message.Remedy;
import org.fmcit.io.internal.Sha256;
import org.fmcit.io.internal.text.Decoder;
import org.fmcit.io.internal.text.Input;
import org.fmcit.io.internal.text.Limits;
import org.fmcit.io.internal.text.Remarks;
import org.fmcit.io.table.LoadedTable;
import org.fmcit.io.table.internal.parse.Delimited;
import org.fmcit.io.table.internal.parse.JsonTable;
import org.fmcit.io.table.internal.parse.Layout;
import org.fmcit.io.table.internal.parse.Workbook;

/** Takes bytes through the stages of reading: unpack, decode, split, find the table, type it. */
public final class Loader {
  private Loader() {}

  /** What is left of a file once it is split, so that its bytes can be let go. */
  private record Cells(Supplier<Assembler> table, char delimiter, String sha256) {
    static Cells toLayOut(Delimited split, String sha256, ReadOptions options, Remarks remarks) {
      return new Cells(
          () -> new Assembler(Layout.find(split.grid(), options, remarks), options, remarks),
          split.delimiter(),
          sha256);
    }
  }

  public static LoadedTable load(String source, Supplier<byte[]> input, ReadOptions options) {
    try {
      Remarks remarks = new Remarks();
      Cells cells = cells(source, input.get(), options, remarks);
      return cells.table().get().assemble(source, cells.sha256(), cells.delimiter());
    } catch (OutOfMemoryError e) {
      // All that was allocated belongs to this call and is free again.
      throw Limits.outOfMemory(source);
    }
  }

  private static Cells cells(String source, byte[] stored, ReadOptions options, Remarks remarks) {
    String sha256 = Sha256.hex(stored);
    byte[] bytes = Input.unpack(stored, source, remarks);
    if (JsonTable.recognises(bytes)) {
      remarks.format.add("fmcit-table");
      JsonTable table = JsonTable.read(bytes, options, source);
      return new Cells(() -> new Assembler(table.frame(), table.options(), remarks), '\t', sha256);
    }
    if (Input.startsWith(bytes, "PK\u0003\u0004")) {
      Delimited sheet = new Delimited(Workbook.read(bytes, options, source, remarks), '\t');
      return Cells.toLayOut(sheet, sha256, options, remarks);
    }
    if (options.sheet != null) {
      remarks.notes.add(Remedy.SHEET + " has no effect, since this is not a workbook.");
    }
    byte[] text = Decoder.toUtf8(bytes, options.encoding, source, remarks);
    return Cells.toLayOut(
        Delimited.split(text, options, source, remarks), sha256, options, remarks);
  }
}
