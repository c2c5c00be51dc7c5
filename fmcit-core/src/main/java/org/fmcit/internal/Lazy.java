package org.fmcit.internal;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed once, on first use. Other threads wait for it, until interrupted. */
public final class Lazy<T> implements Supplier<T> {
  // Let go once it has served, since what it captures can be far larger than the value.
  private @Nullable Supplier<T> source;
  private volatile @Nullable T value;
  private boolean claimed;

  public Lazy(Supplier<T> source) {
    this.source = source;
  }

  @Override
  public T get() {
    T known = value;
    return known != null ? known : compute();
  }

  private T compute() {
    if (!claim()) {
      return get();
    }
    try {
      T computed = Objects.requireNonNull(source).get();
      value = computed;
      source = null;
      return computed;
    } finally {
      synchronized (this) {
        claimed = false;
        notifyAll();
      }
    }
  }

  /** Whether this thread is to compute the value. If another fails at it, the next one tries. */
  private synchronized boolean claim() {
    try {
      while (claimed) {
        wait();
      }
    } catch (InterruptedException e) {
      throw Interrupts.cancellation();
    }
    claimed = value == null;
    return claimed;
  }
}
