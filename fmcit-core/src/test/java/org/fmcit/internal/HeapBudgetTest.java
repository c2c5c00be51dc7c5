package org.fmcit.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.fmcit.Context;
import org.fmcit.ProgressListener;
import org.junit.jupiter.api.Test;

class HeapBudgetTest {
  private static final long MEGABYTE = 1 << 20;

  /** Caches and tables get 20 MB of it. */
  private final HeapBudget budget = new HeapBudget(30 * MEGABYTE);

  private final Context context = Context.withDefaults().withThreads(4);
  private final List<WeakReference<Object>> values = new ArrayList<>();

  private Object value(int key) {
    Object value = new int[] {key};
    values.add(new WeakReference<>(value));
    return value;
  }

  /** A cache that was asked for many values of just under a megabyte. */
  private BoundedCache<Integer, Object> filledCache() {
    BoundedCache<Integer, Object> cache = new BoundedCache<>(budget, MEGABYTE - 1000);
    IntStream.range(0, 50).forEach(key -> cache.get(key, this::value));
    return cache;
  }

  private long valuesAlive() {
    System.gc();
    return values.stream().filter(value -> !value.refersTo(null)).count();
  }

  @Test
  void allCachesTogetherStayWithinItAndGiveWayToWorkAndTables() {
    List<?> caches = List.of(filledCache(), filledCache(), filledCache());
    assertThat(valuesAlive()).isEqualTo(20);
    assertThat(budget.tryHold(this, 8 * MEGABYTE)).isTrue();
    assertThat(valuesAlive()).isEqualTo(12);
    assertThat(budget.spend(17 * MEGABYTE, context, this::valuesAlive)).isEqualTo(5);
    Reference.reachabilityFence(caches);
  }

  @Test
  void valuesGoWithTheirCache() {
    filledCache();
    assertThat(valuesAlive()).isZero();
  }

  @Test
  void aValueInUseOutlastsNewerOnes() {
    BoundedCache<Integer, Object> cache = new BoundedCache<>(budget, MEGABYTE);
    Object first = cache.get(0, this::value);
    for (int key = 1; key < 100; key++) {
      cache.get(key, this::value);
      assertThat(cache.get(0, this::value)).isSameAs(first);
    }
  }

  @Test
  void aValueTooLargeToKeepIsStillComputed() {
    BoundedCache<Integer, Object> cache = filledCache();
    assertThat(cache.get(-1, 25 * MEGABYTE, this::value)).isEqualTo(new int[] {-1});
    assertThat(valuesAlive()).isEqualTo(20);
    Reference.reachabilityFence(cache);
  }

  @Test
  void aTableCountsForAsLongAsItsOwnerLives() {
    List<Object> owners = new ArrayList<>(List.of(new Object()));
    assertThat(budget.tryHold(owners.get(0), 15 * MEGABYTE)).isTrue();
    assertThat(budget.tryHold(this, 15 * MEGABYTE)).isFalse();
    owners.clear();
    assertThat(budget.tryHold(this, 15 * MEGABYTE)).isTrue();
  }

  @Test
  void workThatFitsOnlyAloneTakesTurns() {
    AtomicInteger running = new AtomicInteger();
    List<Integer> seen =
        context.map(
            "work",
            IntStream.range(0, 200).boxed().toList(),
            i ->
                budget.spend(
                    16 * MEGABYTE,
                    context,
                    () -> {
                      running.incrementAndGet();
                      Thread.yield();
                      return running.getAndDecrement();
                    }));
    assertThat(seen).containsOnly(1);
  }

  @Test
  void waitingForMemoryCanBeCancelled() {
    AtomicInteger polls = new AtomicInteger();
    Context impatient =
        context.withListener(
            new ProgressListener() {
              @Override
              public boolean isCancelled() {
                return polls.incrementAndGet() > 1;
              }
            });
    long most = 16 * MEGABYTE;
    assertThatThrownBy(
            () -> budget.spend(most, context, () -> budget.spend(most, impatient, () -> 1)))
        .isInstanceOf(CancellationException.class);
    assertThat(budget.spend(most, context, () -> 2)).isEqualTo(2);
  }
}
