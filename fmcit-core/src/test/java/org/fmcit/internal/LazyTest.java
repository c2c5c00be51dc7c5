package org.fmcit.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class LazyTest {
  private record Watched(Lazy<Integer> length, WeakReference<float[]> captured) {
    static Watched create() {
      float[] large = new float[1000];
      return new Watched(new Lazy<>(() -> large.length), new WeakReference<>(large));
    }
  }

  @Test
  void letsGoOfWhatTheValueWasMadeFrom() {
    Watched watched = Watched.create();
    System.gc();
    assertThat(watched.captured().get()).isNotNull();
    assertThat(watched.length().get()).isEqualTo(1000);
    System.gc();
    assertThat(watched.captured().get()).isNull();
    assertThat(watched.length().get()).isEqualTo(1000);
  }

  @Test
  void triesAgainAfterAFailure() {
    AtomicInteger calls = new AtomicInteger();
    Lazy<Integer> lazy = new Lazy<>(() -> 6 / calls.getAndIncrement());
    assertThatThrownBy(lazy::get).isInstanceOf(ArithmeticException.class);
    assertThat(lazy.get()).isEqualTo(6);
    assertThat(lazy.get()).isEqualTo(6);
    assertThat(calls).hasValue(2);
  }
}
