package org.fmcit.bench.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fmcit.bench.internal.run.Outcome;
import org.fmcit.bench.internal.run.Timing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrialStoreTest {
  private static final String ID = "0123456789abcdef";

  @TempDir Path folder;

  @Test
  void ofTwoCopiesOfATrialTheOneWithAnUncontendedTimeStays() {
    Outcome busy = outcome(0.5, 9, false);
    Outcome idle = outcome(0.5, 1, true);
    TrialStore store = new TrialStore(folder);
    store.adopt(ID, new TreeMap<>(Map.of(0, busy, 1, idle, 2, idle, 3, busy)));
    store.adopt(
        ID,
        new TreeMap<>(
            Map.of(0, idle, 1, busy, 2, outcome(0.5, 2, true), 3, outcome(0.7, 1, true))));
    assertThat(new TrialStore(folder).trials(ID, 4).values())
        .containsExactly(idle, idle, idle, busy);
  }

  private static Outcome outcome(double pValue, double seconds, boolean uncontended) {
    return new Outcome(List.of(pValue), "", new Timing(seconds, 1, 1, uncontended), "here");
  }
}
