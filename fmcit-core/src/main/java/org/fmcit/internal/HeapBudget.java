package org.fmcit.internal;

import java.lang.ref.PhantomReference;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.fmcit.Context;

/**
 * The share of the heap that all fits together may fill with cached values, with tables that last
 * as long as a fit, and with the matrices of running work. Cached values give way to the others.
 */
public final class HeapBudget {
  /** Large arrays live in the old generation, which some collectors cap at two thirds. */
  static final double HEAP_SHARE = 0.6;

  /** Anything smaller costs more to count than it can harm. */
  private static final long NEGLIGIBLE = 1 << 20;

  /** Caches stop here although the heap has room, so that a process stays small. */
  private static final long USUAL_CACHES =
      Math.max(256L << 20, (32L << 20) * Runtime.getRuntime().availableProcessors());

  /** Caches grow beyond their usual size if that would hold fewer values than this. */
  private static final int FEWEST_VALUES = 16;

  private static final long POLL_MILLIS = 50;

  /** Static because the heap is: fits that know nothing of each other share it. */
  public static final HeapBudget PROCESS =
      new HeapBudget((long) (HEAP_SHARE * Runtime.getRuntime().maxMemory()));

  private final long capacity;
  private final Deque<Cached> cached = new ArrayDeque<>();
  private final Map<Reference<?>, Long> tables = new HashMap<>();
  private final ReferenceQueue<Object> endedOwners = new ReferenceQueue<>();
  private final Deque<Thread> waiting = new ArrayDeque<>();
  private long cachedBytes;
  private long tableBytes;
  private long workBytes;
  private int countAfterSweep;

  /** A value in a cache, as the budget sees it. */
  interface Cached {
    long bytes();

    /** Whether the value was read again since the last call. */
    boolean takeUse();

    /** Whether the cache itself has been collected. */
    boolean isGone();

    void evict();
  }

  HeapBudget(long capacity) {
    this.capacity = capacity;
  }

  long capacity() {
    return capacity;
  }

  /** Counts a new value and evicts others to make room, or this one if there can be none. */
  synchronized void admit(Cached value) {
    releaseEndedTables();
    if (cached.size() > 2 * countAfterSweep) {
      sweep();
    }
    long room = Math.min(roomForCaches(), Math.max(USUAL_CACHES, FEWEST_VALUES * value.bytes()));
    if (value.bytes() > room) {
      value.evict();
      return;
    }
    shrinkCaches(room - value.bytes());
    cached.addLast(value);
    cachedBytes += value.bytes();
  }

  /**
   * Counts a table until its owner is collected.
   *
   * @return false if there is no room, and the caller must do without the table
   */
  public boolean tryHold(Object owner, long bytes) {
    if (bytes < NEGLIGIBLE) {
      return true;
    }
    if (bytes > lastingCapacity()) {
      return false;
    }
    return hold(owner, bytes) || (awaitCollection() && hold(owner, bytes));
  }

  private synchronized boolean hold(Object owner, long bytes) {
    releaseEndedTables();
    if (bytes > roomForCaches()) {
      return false;
    }
    tables.put(new PhantomReference<>(owner, endedOwners), bytes);
    tableBytes += bytes;
    shrinkCaches(roomForCaches());
    return true;
  }

  /** The tables of finished fits count until a collection finds them. Whether one was found. */
  private boolean awaitCollection() {
    System.gc();
    synchronized (this) {
      long before = tableBytes;
      tables.keySet().stream()
          .filter(owner -> owner.refersTo(null))
          .toList()
          .forEach(this::release);
      return tableBytes < before;
    }
  }

  /**
   * Runs work once its memory is free, in the order of arrival. Work that has no other to wait for
   * always runs. It must not spend again.
   */
  <T> T spend(long bytes, Context context, Supplier<T> work) {
    if (bytes < NEGLIGIBLE) {
      return work.get();
    }
    reserve(bytes, context);
    try {
      return work.get();
    } finally {
      synchronized (this) {
        workBytes -= bytes;
        notifyAll();
      }
    }
  }

  private void reserve(long bytes, Context context) {
    synchronized (this) {
      waiting.addLast(Thread.currentThread());
    }
    try {
      do {
        context.checkCancelled();
      } while (!reserveOrWait(bytes));
    } finally {
      synchronized (this) {
        waiting.remove(Thread.currentThread());
        notifyAll();
      }
    }
  }

  /** The wait is short because a listener can only be polled. */
  @SuppressWarnings("WaitNotInLoop")
  private synchronized boolean reserveOrWait(long bytes) {
    releaseEndedTables();
    boolean fits = workBytes == 0 || tableBytes + workBytes + bytes <= capacity;
    if (fits && Thread.currentThread().equals(waiting.peekFirst())) {
      workBytes += bytes;
      shrinkCaches(roomForCaches());
      return true;
    }
    try {
      wait(POLL_MILLIS);
    } catch (InterruptedException e) {
      throw Interrupts.cancellation();
    }
    return false;
  }

  /** A third of the budget is left to running work, which cannot do without it. */
  private long lastingCapacity() {
    return capacity / 3 * 2;
  }

  private long roomForCaches() {
    return Math.max(0, Math.min(lastingCapacity(), capacity - workBytes) - tableBytes);
  }

  /** The oldest values go first, but one that was read again gets a second chance. */
  private void shrinkCaches(long bytes) {
    int chances = cached.size();
    while (cachedBytes > bytes) {
      Cached oldest = cached.removeFirst();
      if (chances-- > 0 && !oldest.isGone() && oldest.takeUse()) {
        cached.addLast(oldest);
      } else {
        cachedBytes -= oldest.bytes();
        oldest.evict();
      }
    }
  }

  /** Forgets the values of caches that are gone. */
  private void sweep() {
    for (int left = cached.size(); left > 0; left--) {
      Cached value = cached.removeFirst();
      if (value.isGone()) {
        cachedBytes -= value.bytes();
      } else {
        cached.addLast(value);
      }
    }
    countAfterSweep = cached.size();
  }

  private void releaseEndedTables() {
    for (Reference<?> owner = endedOwners.poll(); owner != null; owner = endedOwners.poll()) {
      release(owner);
    }
  }

  private void release(Reference<?> owner) {
    Long bytes = tables.remove(owner);
    tableBytes -= bytes == null ? 0 : bytes;
  }
}
