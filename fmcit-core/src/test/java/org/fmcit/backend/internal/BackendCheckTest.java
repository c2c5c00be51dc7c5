package org.fmcit.backend.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fmcit.backend.Backend;
import org.fmcit.backend.Backends;
import org.fmcit.backend.Network;
import org.fmcit.backend.Optimizer;
import org.fmcit.backend.Sampler;
import org.fmcit.backend.Step;
import org.fmcit.backend.Trainer;
import org.junit.jupiter.api.Test;

class BackendCheckTest {
  /** Trains a tenth too fast, and adds a hundredth too much noise. */
  private record SlightlyWrong(Backend right) implements Backend {
    @Override
    public String name() {
      return "wrong";
    }

    @Override
    public Trainer trainer(Network start, Optimizer o) {
      return right.trainer(
          start, new Optimizer(1.1f * o.rate(), o.decay(), o.clipNorm(), o.averaging()));
    }

    @Override
    public Sampler sampler(Network network, List<Step> steps) {
      return right.sampler(
          network, steps.stream().map(step -> step.withNoise(1.01f * step.noise())).toList());
    }

    @Override
    public int preferredRows() {
      return right.preferredRows();
    }
  }

  @Test
  void passesARightBackendAndFailsASlightlyWrongOneEverywhere() {
    assertThat(BackendCheck.run(Backends.preferred()))
        .isNotEmpty()
        .allMatch(BackendCheck.Finding::passes);
    assertThat(BackendCheck.run(new SlightlyWrong(Backends.preferred())))
        .noneMatch(BackendCheck.Finding::passes);
  }
}
