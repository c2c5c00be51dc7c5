package org.fmcit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;

class ContextTest {
  private final Context context = Context.withDefaults().withThreads(3);

  @Test
  void nestedLoopsRunEachItemOnce() {
    AtomicIntegerArray visits = new AtomicIntegerArray(2000);
    context.forEach(
        200, outer -> context.forEach(10, inner -> visits.incrementAndGet(10 * outer + inner)));
    for (int i = 0; i < visits.length(); i++) {
      assertThat(visits.get(i)).isOne();
    }
  }

  @Test
  void aFailureOnAnyThreadReachesTheCaller() {
    assertThatThrownBy(() -> context.forEach(50, i -> Query.of(i, 37)))
        .isInstanceOf(InputException.class);
  }

  @Test
  void aListenerCancels() {
    ProgressListener cancelling =
        new ProgressListener() {
          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    assertThatThrownBy(() -> context.withListener(cancelling).withoutProgress().forEach(2, i -> {}))
        .isInstanceOf(CancellationException.class);
  }
}
