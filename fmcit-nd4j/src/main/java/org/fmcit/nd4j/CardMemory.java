package org.fmcit.nd4j;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.fmcit.InputException;
import org.fmcit.backend.Network;
import org.fmcit.internal.Interrupts;
import org.nd4j.linalg.api.environment.Nd4jEnvironment;
import org.nd4j.linalg.factory.Nd4j;

/** The memory of a card, which the samplers of all threads take turns at. */
final class CardMemory {
  private static final int RUN_SHARES = 16;
  private static final int KILOBYTE = 1024;

  private final long total;
  private final long usable;
  private final Semaphore kilobytes;

  /** A quarter of the free bytes is left for trainers and for ND4J's own buffers. */
  CardMemory(long total, long free) {
    this.total = total;
    usable = free / 4 * 3;
    kilobytes = new Semaphore(inKilobytes(usable), true);
  }

  /** For the processor, where JavaCPP has its own limit. */
  static CardMemory unlimited() {
    return new CardMemory(Long.MAX_VALUE, Long.MAX_VALUE);
  }

  @SuppressWarnings("unchecked")
  static CardMemory ask() {
    Object cards =
        Nd4j.getExecutioner()
            .getEnvironmentInformation()
            .get(Nd4jEnvironment.CUDA_DEVICE_INFORMATION_KEY);
    return of(cards == null ? List.of() : (List<Map<String, Object>>) cards);
  }

  /** ND4J spreads threads over all cards, so the smallest counts. */
  static CardMemory of(List<Map<String, Object>> cards) {
    return new CardMemory(
        least(cards, Nd4jEnvironment.CUDA_TOTAL_MEMORY_KEY),
        least(cards, Nd4jEnvironment.CUDA_FREE_MEMORY_KEY));
  }

  private static long least(List<Map<String, Object>> cards, String key) {
    return cards.stream()
        .mapToLong(card -> ((Number) Objects.requireNonNull(card.get(key), key)).longValue())
        .min()
        .orElseThrow(() -> new IllegalStateException("ND4J lists no card"));
  }

  static long parameterBytes(Network network) {
    long layers =
        network.layers().stream().mapToLong(layer -> (layer.inputs() + 1L) * layer.outputs()).sum();
    return Float.BYTES * (layers + (long) network.embedding().length * network.embeddingWidth());
  }

  /** The inputs of one row, and its outputs of every layer. */
  static long activationBytes(Network network) {
    long outputs = network.layers().stream().mapToLong(Network.Layer::outputs).sum();
    return Float.BYTES * (network.inputs() + outputs);
  }

  /** It depends on the card's size and not on what is free, because the parts set the noise. */
  int rowsOfOneRun(long bytesPerRow) {
    return (int) Math.max(1, Math.min(1 << 30, total / RUN_SHARES / bytesPerRow));
  }

  /** Refuses work that would not fit even alone. */
  void require(long bytes) {
    if (bytes > usable) {
      throw new InputException(
          "The card has too little memory for the nd4j backend: the work needs "
              + ((bytes >> 20) + 1)
              + " MB, and "
              + (usable >> 20)
              + " MB can be used. Close other programs on it, lower the width or the batch, or use"
              + " --backend opencl, which needs less, or --backend auto. See docs/gpu.md.");
    }
  }

  /** Does the work once other threads have left it this much room. */
  <T> T holding(long bytes, Supplier<T> work) {
    require(bytes);
    int permits = inKilobytes(bytes);
    Interrupts.acquire(kilobytes, permits);
    try {
      return work.get();
    } finally {
      kilobytes.release(permits);
    }
  }

  private static int inKilobytes(long bytes) {
    return (int) Math.min(Integer.MAX_VALUE, bytes / KILOBYTE + 1);
  }
}
