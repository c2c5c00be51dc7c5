package org.fmcit.io.internal.text;

import io.airlift.compress.zstd.ZstdInputStream;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** Opens packed data. It is a class of its own so that a plain file loads none of the libraries. */
final class Unpacking {
  private static final int BUFFER = 1 << 16;

  /** The strongest preset of xz needs 65 MiB. */
  private static final int XZ_MEMORY_KIB = 256 << 10;

  private Unpacking() {}

  /** The packer is named as by {@link BinaryFormats#packer}. Damage gives an IOException. */
  static InputStream open(String packer, byte[] bytes) throws IOException {
    InputStream packed = new ByteArrayInputStream(bytes);
    return switch (packer) {
      case "gzip" -> new GZIPInputStream(packed, BUFFER);
      case "bzip2" -> new Checked(new BZip2CompressorInputStream(packed, true));
      case "xz" -> new XZInputStream(packed, XZ_MEMORY_KIB);
      case "zstd" -> new Checked(new ZstdInputStream(packed));
      default -> throw new IllegalArgumentException(packer);
    };
  }

  /** For a library that reports some damage through unchecked exceptions. */
  private static final class Checked extends FilterInputStream {
    Checked(InputStream stream) {
      super(stream);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      try {
        return super.read(bytes, offset, length);
      } catch (RuntimeException e) {
        throw new IOException(e);
      }
    }
  }
}
