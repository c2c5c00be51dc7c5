package org.fmcit.io.table.internal.parse.parquet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import shaded.parquet.org.apache.thrift.TBase;
import shaded.parquet.org.apache.thrift.TException;
import shaded.parquet.org.apache.thrift.protocol.TCompactProtocol;
import shaded.parquet.org.apache.thrift.transport.TIOStreamTransport;

/** Parses a footer or the header of a page. */
final class Thrift {
  private Thrift() {}

  /** Unlike the library's Util, this allocates no list or text that is longer than the input. */
  static <T extends TBase<?, ?>> T read(T empty, ByteArrayInputStream in) throws IOException {
    try {
      empty.read(new TCompactProtocol(new TIOStreamTransport(in), in.available(), in.available()));
      return empty;
    } catch (TException | RuntimeException | StackOverflowError e) {
      throw new IOException(e);
    }
  }
}
