package org.fmcit.io.internal;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import org.fmcit.InputException;

/**
 * Keeps a second run out of a folder while the first writes to it. The lock is the operating
 * system's, so a killed process leaves only an empty file behind, which stops nobody.
 */
public final class FolderLock implements AutoCloseable {
  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /**
   * Creates the folder if need be, and takes it for a whole run.
   *
   * @throws InputException if another run has it, in this process or another
   */
  public static FolderLock forRun(Path folder) {
    return take(folder, ".fmcit-run.lock");
  }

  /** The same for writing a set of files, which a caller may do with or without the first lock. */
  public static FolderLock forWriting(Path folder) {
    return take(folder, ".fmcit-write.lock");
  }

  private static FolderLock take(Path folder, String name) {
    AtomicFiles.createFolder(folder);
    Path file = folder.resolve(name);
    try {
      while (true) {
        Optional<Object> before = identity(file);
        FileChannel channel = FileChannel.open(file, CREATE, WRITE);
        if (!tryLock(channel)) {
          channel.close();
          throw new InputException(
              "Another run is writing to " + folder + ". Wait for it, or choose another folder.");
        }
        // The last holder may have deleted the file just then, and a lock on that stops nobody.
        if (before.isPresent() && before.equals(identity(file))) {
          return new FolderLock(file, channel);
        }
        channel.close();
      }
    } catch (IOException e) {
      throw AtomicFiles.cannotWrite(file, e);
    }
  }

  /** Locks a file until its channel is closed; false if it is locked already. */
  public static boolean tryLock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException e) {
      // Some network file systems have no locks, and must stay usable.
      return true;
    }
  }

  private static Optional<Object> identity(Path file) throws IOException {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return Optional.of(Objects.requireNonNullElse(key, file));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
  }

  @Override
  public void close() {
    try (channel) {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw AtomicFiles.cannotWrite(file, e);
    }
  }
}
