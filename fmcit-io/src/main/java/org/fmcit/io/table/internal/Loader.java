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
import org.fmcit.io.table.internal.parse.Frame;
import org.fmcit.io.table.internal.parse.Layout;
import org.fmcit.io.table.internal.parse.Workbook;

/** Takes bytes through the stages of reading: unpack, decode, split, find the table, type it. */
public final class Loader {
  private Loader() {}

  /** What is left of a file once it is split, so that its bytes can be let go. */
  private record Cells(Delimited split, String sha256) {}

  public static LoadedTable load(String source, Supplier<byte[]> input, ReadOptions options) {
    try {
      Remarks remarks = new Remarks();
      Cells cells = cells(source, input.get(), options, remarks);
      Frame frame = Layout.find(cells.split().grid(), options, remarks);
      return new Assembler(frame, options, remarks)
          .assemble(source, cells.sha256(), cells.split().delimiter());
    } catch (OutOfMemoryError e) {
      // All that was allocated belongs to this call and is free again.
      throw Limits.outOfMemory(source);
    }
  }

  private static Cells cells(String source, byte[] stored, ReadOptions options, Remarks remarks) {
    String sha256 = Sha256.hex(stored);
    byte[] bytes = Input.unpack(stored, source, remarks);
    if (Input.startsWith(bytes, "PK\u0003\u0004")) {
      return new Cells(new Delimited(Workbook.read(bytes, options, source, remarks), '\t'), sha256);
    }
    if (options.sheet != null) {
      remarks.notes.add(Remedy.SHEET + " has no effect, since this is not a workbook.");
    }
    byte[] text = Decoder.toUtf8(bytes, options.encoding, source, remarks);
    return new Cells(Delimited.split(text, options, source, remarks), sha256);
  }
}
