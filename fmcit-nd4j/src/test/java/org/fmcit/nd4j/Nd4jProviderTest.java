package org.fmcit.nd4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.Supplier;
import org.fmcit.InputException;
import org.fmcit.backend.Backend;
import org.fmcit.backend.Backends;
import org.junit.jupiter.api.Test;

class Nd4jProviderTest {
  @Test
  void isFoundByName() {
    assertThat(Backends.named("nd4j").name()).startsWith("nd4j");
  }

  @Test
  void aFailedStartSaysWhatIsMissingAndHowToGoOn() {
    Supplier<Backend> broken =
        () -> {
          throw new ExceptionInInitializerError(
              new UnsatisfiedLinkError("libcuda.so.1: not found"));
        };
    assertThatThrownBy(() -> Nd4jProvider.start(broken, true))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "no usable GPU", "libcuda.so.1", "--backend opencl", "--backend auto");
    assertThatThrownBy(() -> Nd4jProvider.start(broken, false))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("native libraries", "--backend auto");
  }

  @Test
  void aBugOfOursIsNotBlamedOnTheMachine() {
    RuntimeException bug = new ArrayIndexOutOfBoundsException(3);
    Supplier<Backend> faulty =
        () -> {
          throw bug;
        };
    assertThatThrownBy(() -> Nd4jProvider.start(faulty, false)).isSameAs(bug);
  }
}
