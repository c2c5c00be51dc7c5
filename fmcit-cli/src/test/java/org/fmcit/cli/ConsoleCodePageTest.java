package org.fmcit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Java's side of bin\fmcit.cmd, with a shell script in the place of chcp. */
@DisabledOnOs(OS.WINDOWS)
class ConsoleCodePageTest {
  @TempDir Path folder;

  @Test
  void keepsTheStatusAndWritesUtf8UnderAnyCodePage() throws Exception {
    Process fmcit = start();
    try (OutputStream in = fmcit.getOutputStream()) {
      in.write("рост,рост\n1,2\n3,4\n".getBytes(UTF_8));
    }
    assertThat(new String(fmcit.getInputStream().readAllBytes(), UTF_8))
        .contains("'рост' is a duplicate")
        .doesNotContain("Active code page");
    assertThat(fmcit.waitFor()).isEqualTo(Failures.BAD_INPUT);
    assertThat(folder.resolve("page")).hasContent("850");
  }

  @Test
  void restoresThePageWhenItIsInterrupted() throws Exception {
    Process fmcit = start();
    try (OutputStream in = fmcit.getOutputStream()) {
      // More than a pipe holds, so fmcit is reading once this returns.
      in.write(new byte[1 << 21]);
      in.flush();
      fmcit.toHandle().destroy();
      assertThat(fmcit.waitFor()).isGreaterThan(128);
    }
    assertThat(folder.resolve("page")).hasContent("850");
  }

  private Process start() throws IOException {
    Path chcp = folder.resolve("chcp");
    Files.writeString(chcp, "#!/bin/sh\necho $1 >page\necho Active code page: $1\n");
    Files.setPosixFilePermissions(chcp, PosixFilePermissions.fromString("rwx------"));
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Dsun.stderr.encoding=IBM850",
            "-Dstderr.encoding=IBM850",
            "-Dfmcit.chcp=" + chcp,
            "-Dfmcit.codepage=850",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "discover",
            "-")
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .start();
  }
}
