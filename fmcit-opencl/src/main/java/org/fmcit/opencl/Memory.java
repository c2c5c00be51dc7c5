package org.fmcit.opencl;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.fmcit.internal.Interrupts;

/** Counts the bytes that this process holds on a device, since OpenCL does not say what is free. */
final class Memory {
  private static final int PAUSES = 20;
  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  private final Device device;
  private final AtomicLong held = new AtomicLong();

  Memory(Device device) {
    this.device = device;
  }

  long held() {
    return held.get();
  }

  /** Books one buffer, or refuses it for want of memory. */
  void reserve(long bytes) {
    Limits limits = device.limits();
    if (bytes > limits.largestBuffer()) {
      throw device.tooLittleMemory(
          "one array needs " + size(bytes) + ", and it allows " + size(limits.largestBuffer()));
    }
    for (int pause = 0; held.addAndGet(bytes) > limits.memory(); pause++) {
      long needed = held.getAndAdd(-bytes);
      if (pause == PAUSES) {
        throw device.tooLittleMemory(
            "the work needs over " + size(needed) + ", and it has " + size(limits.memory()));
      }
      if (pause == 0) {
        // A sampler that nobody refers to keeps its weights until the collector finds it.
        System.gc();
      }
      Interrupts.check();
      LockSupport.parkNanos(PAUSE_NANOS);
    }
  }

  void release(long bytes) {
    held.addAndGet(-bytes);
  }

  private static String size(long bytes) {
    return bytes < 10 << 20 ? (bytes >> 10) + " KB" : (bytes >> 20) + " MB";
  }
}
