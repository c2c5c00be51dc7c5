package org.fmcit.io.internal;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.concurrent.ThreadLocalRandom;
import org.fmcit.InputException;

/**
 * Writes a file whole or not at all: a reader sees the old contents or the new ones, even if the
 * process dies halfway. Missing folders are created, a link is followed, and text is UTF-8. A file
 * that cannot be written is reported as an {@link InputException}.
 */
public final class AtomicFiles {
  private static final int BUFFER_SIZE = 1 << 16;

  /** Produces a file's contents piece by piece. */
  @FunctionalInterface
  public interface Content<T> {
    void writeTo(T out) throws IOException;
  }

  private AtomicFiles() {}

  public static void write(Path file, String text) {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  public static void write(Path file, byte[] bytes) {
    writeBytes(file, out -> out.write(bytes));
  }

  /** Streams text that may be too large to hold in memory. */
  public static void writeText(Path file, Content<Writer> content) {
    writeBytes(
        file,
        out -> {
          try (Writer writer =
              new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))) {
            content.writeTo(writer);
          }
        });
  }

  /** Streams bytes. If {@code content} throws, the file keeps its old contents. */
  public static void writeBytes(Path file, Content<OutputStream> content) {
    try {
      boolean exists = Files.exists(file);
      if (exists && !Files.isRegularFile(file)) {
        throw new InputException(
            "Cannot write " + file + ": it is a folder or a device. Name an ordinary file.");
      }
      replace(exists ? file.toRealPath() : file.toAbsolutePath(), content);
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  /** Creates a folder and its parents, so that a bad output path is refused before long work. */
  public static void createFolder(Path folder) {
    try {
      ensureFolder(folder);
      if (!Files.isWritable(folder)) {
        throw new AccessDeniedException(folder.toString());
      }
    } catch (IOException e) {
      throw cannotWrite(folder, e);
    }
  }

  /** Refuses an output that is one of the inputs, also through a symbolic or hard link. */
  public static void refuseToOverwrite(Path output, Collection<Path> inputs) {
    try {
      for (Path input : inputs) {
        if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
          throw new InputException(
              "Writing "
                  + output
                  + " would overwrite the input "
                  + input
                  + ". Choose another place for the output.");
        }
      }
    } catch (IOException e) {
      throw cannotWrite(output, e);
    }
  }

  private static void replace(Path target, Content<OutputStream> content) throws IOException {
    Path folder = target.getParent();
    if (folder != null) {
      ensureFolder(folder);
    }
    // Not Files.createTempFile: only their owner could read the results.
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = target.resolveSibling(".fmcit-" + unique + ".tmp");
    try {
      try (OutputStream out =
          new BufferedOutputStream(
              Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), BUFFER_SIZE)) {
        content.writeTo(out);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void ensureFolder(Path folder) throws IOException {
    // On Java 17, createDirectories refuses a link to a folder.
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }

  static InputException cannotWrite(Path file, IOException cause) {
    String reason = cause.getMessage();
    if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof FileAlreadyExistsException clash) {
      reason = clash.getFile() + " is a file, not a folder";
    } else if (cause instanceof FileSystemException failure) {
      reason = failure.getReason() == null ? "no such place" : failure.getReason();
    }
    return new InputException(
        "Cannot write " + file + " (" + reason + "). Choose another place for the output.", cause);
  }

  /** Deletes an earlier run's output, if it is there, to make way for a new one. */
  public static void removeEarlier(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw new InputException(
          "Cannot replace " + file + ". Close it, or choose another folder.", e);
    }
  }
}
