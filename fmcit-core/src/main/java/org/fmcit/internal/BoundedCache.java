package org.fmcit.internal;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Keeps recently used values of a pure function, as far as the {@link HeapBudget} allows. Each
 * value is computed once while it stays, and reading one takes no lock.
 */
public final class BoundedCache<K, V> {
  /** The key, the map's node and the ticket. */
  private static final int ENTRY_BYTES = 200;

  private final Map<K, Entry<V>> entries = new ConcurrentHashMap<>();

  /** The budget reaches the values only through this, so they are collected with their cache. */
  private final WeakReference<Map<?, ?>> handle = new WeakReference<>(entries);

  private final HeapBudget budget;
  private final long bytesPerValue;

  private record Entry<V>(Lazy<V> value, Ticket ticket) {}

  /** A cache of values of about this size. */
  public BoundedCache(long bytesPerValue) {
    this(HeapBudget.PROCESS, bytesPerValue);
  }

  BoundedCache(HeapBudget budget, long bytesPerValue) {
    this.budget = budget;
    this.bytesPerValue = bytesPerValue;
  }

  public V get(K key, Function<? super K, V> function) {
    return get(key, bytesPerValue, function);
  }

  /** For a value whose size is not the usual one. */
  public V get(K key, long bytes, Function<? super K, V> function) {
    Entry<V> known = entries.get(key);
    if (known == null) {
      Ticket ticket = new Ticket(handle, key, bytes + ENTRY_BYTES);
      Entry<V> fresh = new Entry<>(new Lazy<>(() -> function.apply(key)), ticket);
      known = entries.putIfAbsent(key, fresh);
      if (known == null) {
        budget.admit(ticket);
        return fresh.value().get();
      }
    }
    known.ticket().markUse();
    return known.value().get();
  }

  private static final class Ticket implements HeapBudget.Cached {
    private final WeakReference<Map<?, ?>> entries;
    private final Object key;
    private final long bytes;
    private volatile boolean used;

    Ticket(WeakReference<Map<?, ?>> entries, Object key, long bytes) {
      this.entries = entries;
      this.key = key;
      this.bytes = bytes;
    }

    void markUse() {
      // Threads that only read leave each other's processor caches alone.
      if (!used) {
        used = true;
      }
    }

    @Override
    public long bytes() {
      return bytes;
    }

    @Override
    public boolean takeUse() {
      boolean was = used;
      used = false;
      return was;
    }

    @Override
    public boolean isGone() {
      return entries.refersTo(null);
    }

    @Override
    public void evict() {
      Map<?, ?> map = entries.get();
      if (map != null) {
        map.remove(key);
      }
    }
  }
}
