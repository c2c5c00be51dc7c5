package org.fmcit.io.internal.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import org.fmcit.InputException;

/** Brings the bytes of a file or stream into memory, within the {@link Limits}. */
public final class Input {
  private static final int BUFFER = 1 << 16;

  private Input() {}

  public static byte[] read(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + " is a folder. Name a file in it.");
    }
    try (InputStream stream = Files.newInputStream(file)) {
      return drain(stream, file.toString(), Files.size(file));
    } catch (NoSuchFileException e) {
      throw new InputException("There is no file " + file + ". Check its name and folder.", e);
    } catch (AccessDeniedException e) {
      throw new InputException("You have no permission to read " + file + ".", e);
    } catch (IOException e) {
      throw new InputException("Cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  public static byte[] read(InputStream stream, String source) {
    try {
      return drain(stream, source, 0);
    } catch (IOException e) {
      throw new InputException("Cannot read " + source + ": " + e.getMessage(), e);
    }
  }

  /** The contents of packed data; any other bytes as they are. */
  public static byte[] unpack(byte[] bytes, String source, Remarks remarks) {
    String packer = BinaryFormats.packer(bytes);
    if (packer == null) {
      return bytes;
    }
    remarks.format.add(packer);
    try (InputStream stream = new BufferedInputStream(Unpacking.open(packer, bytes))) {
      // R packs its files. They get their own message at once, however large they are.
      stream.mark(BinaryFormats.SNIFFED);
      BinaryFormats.refuseStatistical(stream.readNBytes(BinaryFormats.SNIFFED), source);
      stream.reset();
      return drain(stream, source, bytes.length);
    } catch (IOException e) {
      throw new InputException(
          source + " is a damaged or incomplete " + packer + " file. Copy or pack it again.", e);
    }
  }

  /** Whether the bytes start with a signature, given as one character a byte. */
  public static boolean startsWith(byte[] bytes, String signature) {
    for (int i = 0; i < signature.length(); i++) {
      if (i == bytes.length || bytes[i] != (byte) signature.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private static byte[] drain(InputStream stream, String source, long expected) throws IOException {
    Limits.checkSize(source, expected);
    byte[] bytes = new byte[expected > 0 ? (int) expected : BUFFER];
    int size = 0;
    while (true) {
      int count = stream.read(bytes, size, Math.min(BUFFER, bytes.length - size));
      if (count < 0) {
        return Arrays.copyOf(bytes, size);
      }
      size += count;
      if (size == bytes.length) {
        int next = stream.read();
        if (next < 0) {
          return bytes;
        }
        Limits.checkSize(source, size + 1L);
        bytes = Arrays.copyOf(bytes, (int) Math.min(2L * size + BUFFER, Limits.BYTES));
        bytes[size++] = (byte) next;
      }
    }
  }
}
