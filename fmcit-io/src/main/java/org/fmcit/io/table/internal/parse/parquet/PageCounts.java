package org.fmcit.io.table.internal.parse.parquet;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.apache.parquet.bytes.ByteBufferInputStream;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.column.values.delta.DeltaBinaryPackingValuesReader;
import org.apache.parquet.format.Encoding;

/**
 * Checks the counts inside a page. The library's decoders allocate whatever a count says, so one
 * wrong byte could ask for gigabytes.
 */
final class PageCounts {
  /** How many values a writer may add to fill its last block. */
  private static final int PADDING = 1 << 16;

  private static final int GROUP = 8;

  private PageCounts() {}

  static void checkValues(Encoding encoding, ByteBuffer data, int values) throws IOException {
    if (!data.hasRemaining()) {
      return;
    }
    switch (encoding) {
      case PLAIN_DICTIONARY, RLE_DICTIONARY ->
          checkRuns(from(data, 1), data.get(data.position()), values);
      case RLE -> checkRuns(from(data, Integer.BYTES), 1, values);
      case DELTA_BINARY_PACKED, DELTA_LENGTH_BYTE_ARRAY -> checkDeltas(data, values);
      case DELTA_BYTE_ARRAY -> checkPrefixes(data, values);
      default -> {}
    }
  }

  /** Runs that either repeat one value or pack groups of eight, each value of this many bits. */
  static void checkRuns(ByteBuffer data, int bits, int values) throws IOException {
    require(bits >= 0 && bits <= Integer.SIZE);
    ByteBufferInputStream in = ByteBufferInputStream.wrap(data.slice());
    for (long seen = 0; seen < values && in.available() > 0; ) {
      int header = BytesUtils.readUnsignedVarInt(in);
      boolean packed = (header & 1) == 1;
      long length = header >>> 1;
      require(!packed || length * GROUP <= values + PADDING);
      seen += packed ? length * GROUP : length;
      in.skipFully(Math.min(in.available(), packed ? length * bits : (bits + 7) / 8));
    }
  }

  /** Returns the number of deltas. */
  private static int checkDeltas(ByteBuffer data, int values) throws IOException {
    ByteBufferInputStream in = ByteBufferInputStream.wrap(data.slice());
    int blockSize = BytesUtils.readUnsignedVarInt(in);
    int miniblocks = BytesUtils.readUnsignedVarInt(in);
    int count = BytesUtils.readUnsignedVarInt(in);
    require(blockSize <= PADDING && miniblocks > 0 && miniblocks <= blockSize);
    require(count >= 0 && count <= values);
    return count;
  }

  /** The lengths of the prefixes that texts share, and then those of their rests. */
  private static void checkPrefixes(ByteBuffer data, int values) throws IOException {
    int count = checkDeltas(data, values);
    ByteBufferInputStream in = ByteBufferInputStream.wrap(data.slice());
    DeltaBinaryPackingValuesReader prefixes = new DeltaBinaryPackingValuesReader();
    prefixes.initFromPage(values, in);
    for (int i = 0; i < count; i++) {
      require(prefixes.readInteger() <= data.remaining());
    }
    checkDeltas(from(data, (int) in.position()), values);
  }

  /** The bytes after the first few. */
  static ByteBuffer from(ByteBuffer data, int skipped) {
    return data.slice(data.position() + skipped, data.remaining() - skipped);
  }

  static void require(boolean sound) throws IOException {
    if (!sound) {
      throw new IOException("A count does not fit its page.");
    }
  }
}
