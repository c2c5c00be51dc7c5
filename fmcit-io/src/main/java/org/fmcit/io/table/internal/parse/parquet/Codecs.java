package org.fmcit.io.table.internal.parse.parquet;

import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorInputStream;
import org.apache.parquet.format.CompressionCodec;
import org.fmcit.io.internal.text.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Unpacks the pages of one table, within the limit on its size. Only zstd comes from Aircompressor,
 * because Java 24 and later warn about that library's use of Unsafe.
 */
final class Codecs {
  /** Writers refer back by at most 64 KiB, which is twice the library's default. */
  private static final int SNAPPY_WINDOW = 1 << 18;

  private static final int BUFFER = 1 << 13;

  private final String source;
  private long unpacked;
  private @Nullable ZstdDecompressor zstd;

  Codecs(String source) {
    this.source = source;
  }

  static boolean has(CompressionCodec codec) {
    return codec != CompressionCodec.LZO && codec != CompressionCodec.BROTLI;
  }

  /** Damage gives an IOException or an unchecked one of a library. */
  ByteBuffer unpack(CompressionCodec codec, ByteBuffer packed, int size) throws IOException {
    if (codec == CompressionCodec.UNCOMPRESSED || (size == 0 && !packed.hasRemaining())) {
      return packed;
    }
    unpacked += size;
    Limits.checkSize(source, unpacked);
    byte[] page = new byte[size];
    switch (codec) {
      case SNAPPY -> {
        int window = Math.max(1, Math.min(size, SNAPPY_WINDOW));
        fill(new SnappyCompressorInputStream(stream(packed), window), page);
      }
      case GZIP -> fill(new GZIPInputStream(stream(packed), BUFFER), page);
      case ZSTD -> unpackZstd(packed, page);
      case LZ4_RAW -> fill(new BlockLZ4CompressorInputStream(stream(packed)), page);
      case LZ4 -> unpackOldLz4(packed, page);
      default -> throw new IOException("No codec " + codec);
    }
    return ByteBuffer.wrap(page);
  }

  private void unpackZstd(ByteBuffer packed, byte[] page) throws IOException {
    zstd = zstd == null ? new ZstdDecompressor() : zstd;
    int start = packed.arrayOffset() + packed.position();
    if (zstd.decompress(packed.array(), start, packed.remaining(), page, 0, page.length)
        != page.length) {
      throw new IOException("The page is too short.");
    }
  }

  /** Under this name Spark writes blocks behind Hadoop's lengths, and others one bare block. */
  private static void unpackOldLz4(ByteBuffer packed, byte[] page) throws IOException {
    ByteBuffer rest = packed.slice();
    // A bare block starts with literals, whose count makes its first four bytes a huge number.
    if (rest.remaining() < Integer.BYTES
        || Integer.compareUnsigned(rest.getInt(0), page.length) > 0) {
      fill(new BlockLZ4CompressorInputStream(stream(rest)), page);
      return;
    }
    for (int filled = 0; filled < page.length; ) {
      int end = filled + rest.getInt();
      while (filled < end) {
        int length = rest.getInt();
        InputStream block = stream(rest.slice(rest.position(), length));
        try (InputStream in = new BlockLZ4CompressorInputStream(block)) {
          filled += in.readNBytes(page, filled, end - filled);
        }
        rest.position(rest.position() + length);
      }
    }
  }

  private static void fill(InputStream in, byte[] page) throws IOException {
    try (in) {
      if (in.readNBytes(page, 0, page.length) != page.length || in.read() >= 0) {
        throw new IOException("The page has another size than its header says.");
      }
    }
  }

  private static InputStream stream(ByteBuffer bytes) {
    return new ByteArrayInputStream(
        bytes.array(), bytes.arrayOffset() + bytes.position(), bytes.remaining());
  }
}
