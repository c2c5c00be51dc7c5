package org.fmcit.io.resume;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.fmcit.InputException;
import org.fmcit.io.internal.FolderLock;

/**
 * A file of keyed records that only grows. After the header, a record is the length of its value,
 * the key, the value and a CRC-32C of those three. The first damaged record ends the file.
 */
final class Journal implements AutoCloseable {
  private static final byte[] MAGIC = "fmcit-resume".getBytes(US_ASCII);
  private static final int VERSION = 1;
  private static final int HEADER_BYTES = MAGIC.length + Integer.BYTES;
  private static final int FRAME_BYTES = Integer.BYTES + Long.BYTES + Integer.BYTES;

  private final Path path;
  private final RandomAccessFile file;

  /** The records of earlier runs. New ones are never asked for again, so only the file has them. */
  private final Map<Long, byte[]> earlier = new HashMap<>();

  private Journal(Path path) throws IOException {
    this.path = path;
    this.file = new RandomAccessFile(path.toFile(), "rw");
  }

  /** Opens or creates the file, for this process alone. */
  static Journal open(Path path) {
    try {
      Journal journal = new Journal(path);
      try {
        journal.lock();
        journal.load();
      } catch (IOException | RuntimeException e) {
        journal.close();
        throw e;
      }
      return journal;
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  int earlierRecords() {
    return earlier.size();
  }

  Optional<ByteBuffer> find(long key) {
    return Optional.ofNullable(earlier.get(key)).map(ByteBuffer::wrap);
  }

  /** Hands the record to the operating system at once, so that it outlives a killed process. */
  synchronized void append(long key, byte[] value) {
    try {
      file.write(frame(key, value));
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  void delete() {
    close();
    try {
      Files.deleteIfExists(path);
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  @Override
  public synchronized void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  private void lock() {
    if (!FolderLock.tryLock(file.getChannel())) {
      throw new InputException(
          "The same search is already writing " + path + ". Wait for it, or use another folder.");
    }
  }

  private void load() throws IOException {
    // Through the same descriptor: closing a second one would release the lock.
    DataInputStream in =
        new DataInputStream(new BufferedInputStream(new FileInputStream(file.getFD())));
    long length = file.length();
    if (length < HEADER_BYTES || !Arrays.equals(in.readNBytes(MAGIC.length), MAGIC)) {
      file.setLength(0);
      file.write(ByteBuffer.allocate(HEADER_BYTES).put(MAGIC).putInt(VERSION).array());
      return;
    }
    int version = in.readInt();
    if (version != VERSION) {
      throw new InputException(
          path
              + " has format version "
              + version
              + ", and this fmcit reads version "
              + VERSION
              + ". Update fmcit, or delete the file to start again.");
    }
    long end = HEADER_BYTES;
    for (long size = read(in, length - end); size > 0; size = read(in, length - end)) {
      end += size;
    }
    file.setLength(end);
    file.seek(end);
  }

  /** Takes in one record and returns its size, or 0 if it is torn or damaged. */
  private long read(DataInputStream in, long bytesLeft) throws IOException {
    try {
      int size = in.readInt();
      if (size < 0 || size > bytesLeft - FRAME_BYTES) {
        return 0;
      }
      long key = in.readLong();
      byte[] value = in.readNBytes(size);
      ByteBuffer expected = ByteBuffer.wrap(frame(key, value));
      if (in.readInt() != expected.getInt(expected.limit() - Integer.BYTES)) {
        return 0;
      }
      earlier.put(key, value);
      return expected.limit();
    } catch (EOFException e) {
      return 0;
    }
  }

  private static byte[] frame(long key, byte[] value) {
    ByteBuffer record = ByteBuffer.allocate(FRAME_BYTES + value.length);
    record.putInt(value.length).putLong(key).put(value);
    CRC32C checksum = new CRC32C();
    checksum.update(record.array(), 0, record.position());
    return record.putInt((int) checksum.getValue()).array();
  }

  private static InputException failure(Path path, IOException cause) {
    return new InputException(
        "Cannot use "
            + path
            + " ("
            + cause.getMessage()
            + "). Check the folder and its free space.",
        cause);
  }
}
