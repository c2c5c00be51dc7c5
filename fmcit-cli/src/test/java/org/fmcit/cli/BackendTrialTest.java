package org.fmcit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.fmcit.Context;
import org.fmcit.InputException;
import org.fmcit.Settings;
import org.fmcit.backend.Backend;
import org.fmcit.backend.Backends;
import org.fmcit.backend.Network;
import org.fmcit.backend.Optimizer;
import org.fmcit.backend.Sampler;
import org.fmcit.backend.Step;
import org.fmcit.backend.Traffic;
import org.fmcit.backend.Trainer;
import org.fmcit.flow.FlowTest;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class BackendTrialTest {
  private final StringWriter out = new StringWriter();

  /** Counts each draw as a launch, and gets the first number of each wrong. */
  private record Faulty(AtomicLong draws) implements Backend {
    @Override
    public String name() {
      return "faulty (card)";
    }

    @Override
    public Trainer trainer(Network start, Optimizer optimizer) {
      return Backends.preferred().trainer(start, optimizer);
    }

    @Override
    public Sampler sampler(Network network, List<Step> steps) {
      Sampler right = Backends.preferred().sampler(network, steps);
      return draw -> {
        draws.incrementAndGet();
        float[] states = right.run(draw);
        states[0] = Float.NaN;
        return states;
      };
    }

    @Override
    public int preferredRows() {
      return 1;
    }

    @Override
    public Optional<Traffic> traffic() {
      return Optional.of(new Traffic(draws.get(), 10 * draws.get(), 20 * draws.get()));
    }
  }

  private BackendTrial trial() {
    InfoCommand info = new InfoCommand();
    new CommandLine(info).setOut(new PrintWriter(out));
    Backend faulty = new Faulty(new AtomicLong(1000));
    return new BackendTrial(info.common, Context.withDefaults().withBackend(faulty));
  }

  @Test
  void aWrongBackendIsRefusedBeforeItIsTimed() {
    assertThatThrownBy(trial()::run)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("faulty (card)", "wrong numbers", "--backend auto");
    assertThat(out.toString())
        .containsPattern("training, as in fmcit .* ok")
        .containsPattern("sampling without noise, as in fmcit .* FAILED")
        .doesNotContain("seconds");
  }

  @Test
  void theTrafficOfEachPartIsCountedApart() {
    Settings small = Settings.of(Map.of("width", 4, "epochs", 1, "steps", 1, "repeats", 3));
    trial().time(FlowTest.withDefaults().with(small));
    assertThat(out.toString())
        .containsPattern("faulty +training +[0-9.]+ +- +0 +0 +0\\R")
        .containsPattern("faulty +sampling +[0-9.]+ +[0-9.]+ +3 +30 +60\\R")
        .containsPattern("speed: [0-9.]+ times");
  }
}
