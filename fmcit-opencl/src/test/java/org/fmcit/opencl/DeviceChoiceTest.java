package org.fmcit.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.fmcit.InputException;
import org.fmcit.backend.Backends;
import org.fmcit.opencl.Hardware.Kind;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;
import org.junit.jupiter.api.Test;

class DeviceChoiceTest {
  private static final List<Hardware> DEVICES =
      List.of(
          device("EPYC", Kind.PROCESSOR, 256, ""),
          device("Iris Xe", Kind.INTEGRATED_GPU, 64, ""),
          device("RTX 3060", Kind.GPU, 12, ""),
          device("RTX 4090", Kind.GPU, 24, ""),
          device("Quadro", Kind.GPU, 48, "its driver has no compiler"));

  private static Hardware device(String name, Kind kind, long gigabytes, String obstacle) {
    Limits limits = new Limits(8, gigabytes << 30, 1 << 30, 48 << 10, 256, Limits.LAUNCH_WORK);
    return new Hardware(new cl_platform_id(), new cl_device_id(), name, "", kind, limits, obstacle);
  }

  @Test
  void theDefaultIsTheLargestUsableCard() {
    assertThat(DeviceChoice.strongest(DEVICES)).isEqualTo(3);
    assertThat(DeviceChoice.strongest(DEVICES.subList(0, 2))).isEqualTo(1);
  }

  @Test
  void aNumberOrAPartOfANamePicksOne() {
    assertThat(DeviceChoice.named(DEVICES, "0")).isZero();
    assertThat(DeviceChoice.named(DEVICES, "iris")).isEqualTo(1);
    assertThat(DeviceChoice.named(DEVICES, "3060")).isEqualTo(2);
  }

  @Test
  void eachRefusalNamesTheWayOut() {
    assertThatThrownBy(() -> DeviceChoice.named(DEVICES, "rtx"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("Several", "2 (RTX 3060), 3 (RTX 4090)");
    assertThatThrownBy(() -> DeviceChoice.named(DEVICES, "5")).hasMessageContaining("0 (EPYC)");
    assertThatThrownBy(() -> DeviceChoice.named(DEVICES, "4"))
        .hasMessageContainingAll("no compiler", "another device");
    assertThatThrownBy(() -> DeviceChoice.strongest(List.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("no device", "clinfo", "\"auto\"");
  }

  @Test
  void theProviderListsAndOpensTheRealDevice() {
    Hardware hardware = Devices.hardware();
    String line =
        new OpenClProvider()
            .devices().stream()
                .filter(l -> l.endsWith(hardware.toString()))
                .findFirst()
                .orElseThrow();
    assertThat(Backends.named("opencl", line.substring(0, line.indexOf(':'))))
        .isSameAs(Backends.named("opencl"));
  }
}
