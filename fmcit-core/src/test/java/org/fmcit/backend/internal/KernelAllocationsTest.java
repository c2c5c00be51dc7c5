package org.fmcit.backend.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.fmcit.internal.linalg.VectorSupport;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KernelAllocationsTest {
  /**
   * Profiles are what differs with the order of compilation. So the compiler gets no types, and for
   * the library's branches either no counts or ripe ones. It works in the foreground, which makes
   * the bytes repeatable.
   */
  @ParameterizedTest
  @ValueSource(strings = {"-XX:-C1ProfileInlinedCalls", "-XX:-TieredCompilation"})
  void compiledKernelsAllocateNothingWithoutTheHelpOfProfiles(String counts) throws IOException {
    assumeTrue(VectorSupport.obstacle().isEmpty());
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-XX:-UseTypeProfile",
                counts,
                "-Xbatch",
                "-XX:CompileCommand=quiet",
                "-XX:CompileCommand=CompileThresholdScaling,org.fmcit.*::*,0.002",
                "-cp",
                System.getProperty("java.class.path"),
                KernelAllocations.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(output.lines().filter(line -> line.endsWith(" bytes")))
        .as(output)
        .hasSize(KernelAllocations.kernels().size())
        .allMatch(line -> line.endsWith(": 0 bytes"));
  }
}
