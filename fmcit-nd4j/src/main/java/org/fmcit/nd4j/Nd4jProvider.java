package org.fmcit.nd4j;

import java.util.function.Supplier;
import org.fmcit.InputException;
import org.fmcit.backend.Backend;
import org.fmcit.backend.BackendProvider;

/** Offers ND4J as the backend {@code nd4j}, on the device whose libraries are on the class path. */
public final class Nd4jProvider implements BackendProvider {
  private static final String CUDA_CLASS = "/org/nd4j/linalg/jcublas/JCublasBackend.class";
  private static final int LONGEST_REASON = 200;

  @Override
  public String name() {
    return "nd4j";
  }

  /**
   * Loads ND4J and tries one small product on its device.
   *
   * @throws InputException if the native libraries, the driver or the card are missing, or the
   *     product is wrong
   */
  @Override
  public Backend create() {
    boolean cuda = Nd4jProvider.class.getResource(CUDA_CLASS) != null;
    return start(
        () -> {
          if (cuda) {
            requireCard();
          }
          return Nd4jBackend.start();
        },
        cuda);
  }

  /** Asks the CUDA runtime first, because ND4J reports a missing driver as a missing jar. */
  private static void requireCard() {
    int[] cards = {0};
    try {
      Object status =
          Class.forName("org.bytedeco.cuda.global.cudart")
              .getMethod("cudaGetDeviceCount", int[].class)
              .invoke(null, (Object) cards);
      if (cards[0] == 0) {
        throw new IllegalStateException("CUDA sees no card (status " + status + ")");
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  static Backend start(Supplier<Backend> starter, boolean cuda) {
    try {
      return starter.get();
    } catch (LinkageError | RuntimeException e) {
      if (isOurFault(e)) {
        throw e;
      }
      String needs =
          cuda
              ? "The nd4j backend found no usable GPU. Its CUDA build needs an NVIDIA card older than the H100, the driver and the CUDA 11.6 libraries; check the first two with nvidia-smi. Use --backend opencl for a newer card or one of another make, or --backend auto for the processor."
              : "The nd4j backend could not start. It needs ND4J's native libraries for this platform, and a home folder to unpack them into. Use --backend auto, which needs neither, or --backend opencl for a card.";
      throw new InputException(needs + " See docs/gpu.md. The cause: " + reason(e), e);
    }
  }

  /** Our own checks of the device throw IllegalStateException; anything else from here is a bug. */
  private static boolean isOurFault(Throwable failure) {
    StackTraceElement[] trace = failure.getStackTrace();
    return failure instanceof RuntimeException
        && !(failure instanceof IllegalStateException)
        && trace.length > 0
        && trace[0].getClassName().startsWith("org.fmcit.");
  }

  private static String reason(Throwable failure) {
    Throwable root = failure;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      root = cause;
    }
    String message = root.getMessage() == null ? root.toString() : root.getMessage();
    String line = message.strip().lines().findFirst().orElse("");
    return line.length() <= LONGEST_REASON
        ? line
        : "..." + line.substring(line.length() - LONGEST_REASON);
  }
}
