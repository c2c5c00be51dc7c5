package org.fmcit.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * Keeps the most recently used values of a pure function. Each value is computed once while it
 * stays, outside the cache's lock.
 */
public final class BoundedCache<K, V> {
  private final Map<K, Lazy<V>> entries = new LinkedHashMap<>(16, 0.75f, true);
  private final long capacity;

  /** A cache that takes about {@code heapShare} of the heap when full, and at most 256 MB. */
  public BoundedCache(double heapShare, long bytesPerValue) {
    double bytes = Math.min(256e6, heapShare * Runtime.getRuntime().maxMemory());
    this.capacity = Math.max(4, (long) (bytes / (bytesPerValue + 200)));
  }

  public V get(K key, Function<? super K, V> function) {
    Lazy<V> entry;
    synchronized (entries) {
      entry = entries.computeIfAbsent(key, k -> new Lazy<>(() -> function.apply(k)));
      if (entries.size() > capacity) {
        entries.remove(entries.keySet().iterator().next());
      }
    }
    return entry.get();
  }
}
