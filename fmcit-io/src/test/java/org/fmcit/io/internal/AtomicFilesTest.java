package org.fmcit.io.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fmcit.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteKeepsTheOldContentsAndLeavesNoDraft() {
    Path file = folder.resolve("new/result.txt");
    AtomicFiles.write(file, "old");
    AtomicFiles.Content<Writer> failing =
        out -> {
          out.write("half".repeat(100_000));
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> AtomicFiles.writeText(file, failing))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("result.txt", "No space left");
    assertThat(file).hasContent("old");
    assertThat(file.getParent().toFile().list()).containsExactly("result.txt");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void permissionsAreThoseOfAnOrdinaryFile() throws IOException {
    AtomicFiles.write(folder.resolve("atomic"), "");
    assertThat(Files.getPosixFilePermissions(folder.resolve("atomic")))
        .isEqualTo(Files.getPosixFilePermissions(Files.createFile(folder.resolve("plain"))));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anInputIsRecognisedThroughLinks() throws IOException {
    Path input = Files.writeString(folder.resolve("data.csv"), "a,b");
    Path symbolic = Files.createSymbolicLink(folder.resolve("symbolic"), input);
    Path hard = Files.createLink(folder.resolve("hard"), input);
    for (Path output : List.of(input, symbolic, hard)) {
      assertThatThrownBy(() -> AtomicFiles.refuseToOverwrite(output, List.of(input)))
          .hasMessageContaining("would overwrite the input");
    }
  }

  @Test
  void aFileIsNoFolderAndAFolderNoFile() throws IOException {
    Path file = Files.createFile(folder.resolve("file"));
    assertThatThrownBy(() -> AtomicFiles.createFolder(file)).hasMessageContaining("not a folder");
    assertThatThrownBy(() -> AtomicFiles.write(folder, "")).hasMessageContaining("is a folder");
  }
}
