package org.fmcit.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.fmcit.InputException;
import org.fmcit.Seed;
import org.fmcit.backend.Activation;
import org.fmcit.backend.Backend;
import org.fmcit.backend.Batch;
import org.fmcit.backend.Draw;
import org.fmcit.backend.Network;
import org.fmcit.backend.Optimizer;
import org.fmcit.backend.Trainer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs every kernel in another process, which sees other drivers. */
@EnabledOnOs(OS.LINUX)
class OtherDriversTest {
  private static final Path OCLGRIND = Path.of("/usr/lib/oclgrind/liboclgrind-rt-icd.so");

  @TempDir Path drivers;

  @Test
  void withoutADriverTheMessageNamesTheWayOut() throws Exception {
    assertThat(run(Map.of()).lines())
        .singleElement()
        .asString()
        .contains("No OpenCL driver", "\"auto\"", "docs/gpu.md");
  }

  /**
   * PoCL runs the items of a group one after another, which hides races. Oclgrind simulates a card,
   * and prints each race, divergent barrier, access out of bounds and misuse of the API.
   */
  @Test
  void aSimulatedCardFindsNoFault() throws Exception {
    assumeTrue(Files.exists(OCLGRIND), "Debian's oclgrind is not installed.");
    Files.writeString(drivers.resolve("oclgrind.icd"), OCLGRIND + "\n");
    Map<String, String> checks =
        Map.of(
            "OCLGRIND_DATA_RACES", "1", "OCLGRIND_UNIFORM_WRITES", "1", "OCLGRIND_CHECK_API", "1");
    assertThat(run(checks).lines())
        .filteredOn(line -> !line.matches("\\d+ warnings? generated\\."))
        .containsExactly("agrees", "agrees");
  }

  private String run(Map<String, String> environment) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "--enable-native-access=ALL-UNNAMED",
            "-cp",
            System.getProperty("java.class.path"),
            EveryKernel.class.getName());
    builder.environment().keySet().removeAll(List.of("OCL_ICD_FILENAMES", "JAVA_TOOL_OPTIONS"));
    builder.environment().put("OCL_ICD_VENDORS", drivers.toString());
    builder.environment().putAll(environment);
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  /**
   * With tiles in local memory and then in global memory, and with all work in several launches.
   */
  static final class EveryKernel {
    public static void main(String[] args) {
      try {
        List<Hardware> all = Drivers.devices();
        Hardware hardware = all.get(DeviceChoice.strongest(all));
        for (int localMemory : new int[] {32 << 10, 0}) {
          // Groups of an odd size, and small enough for both kinds of layer.
          long launchWork = localMemory > 0 ? 30_000 : 8000;
          Limits limits = new Limits(2, 1 << 26, 1 << 24, localMemory, 11, launchWork);
          compare(new OpenClBackend(new Device(hardware.with(limits))));
        }
      } catch (InputException e) {
        System.out.println(e.getMessage());
      }
    }

    private static void compare(Backend backend) {
      List<float[]> actual = work(backend);
      List<float[]> expected = work(Devices.SCALAR);
      boolean agrees = true;
      for (int array = 0; array < expected.size(); array++) {
        for (int i = 0; i < expected.get(array).length; i++) {
          agrees &= Math.abs(actual.get(array)[i] - expected.get(array)[i]) < 1e-4;
        }
      }
      System.out.println(agrees ? "agrees" : "differs");
    }

    private static List<float[]> work(Backend backend) {
      Random random = new Random(1);
      Network start =
          Network.random(new Seed(1), Activation.SILU, 6, 13, 5, 3)
              .withEmbedding(new Seed(2), 3, 1);
      Batch batch = Work.batch(random, start, 51);
      try (Trainer trainer = backend.trainer(start, new Optimizer(0.01f, 0.1f, 0.5f, 0.5f))) {
        trainer.step(batch);
        trainer.step(batch.first(9));
        List<float[]> results = Work.arrays(trainer.weights());
        results.add(new float[] {(float) trainer.loss(batch.first(27))});
        List<Draw> draws = List.of(Work.draw(random, start, 35), Work.draw(random, start, 3));
        results.addAll(backend.sampler(start, Work.steps(3)).runAll(draws));
        results.add(backend.sampler(start, Work.steps(3)).run(Work.draw(random, start, 11)));
        return results;
      }
    }
  }
}
