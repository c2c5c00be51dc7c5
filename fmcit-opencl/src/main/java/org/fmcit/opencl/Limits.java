package org.fmcit.opencl;

/**
 * What a device allows. Sizes are in bytes.
 *
 * @param localMemory for each work-group
 * @param groupSize the most work-items in a group; a kernel may allow fewer
 * @param launchWork the multiply-adds that one launch may ask of each compute unit
 */
record Limits(
    int computeUnits,
    long memory,
    long largestBuffer,
    long localMemory,
    int groupSize,
    long launchWork) {
  /**
   * A driver resets a card that drives a screen if a launch lasts about two seconds. A compute unit
   * that does only a billion multiply-adds a second needs an eighth of a second for this many.
   */
  static final long LAUNCH_WORK = 1L << 27;

  /** Keeps the host's copy of a batch small, and every index within an int. */
  private static final long LARGEST_BATCH = 64L << 20;

  /** The bytes of one batch, when this many may be on the device at once. */
  long batchBytes(int shares) {
    return Math.min(LARGEST_BATCH, Math.min(largestBuffer, memory / shares));
  }

  /** How many pieces of this much work one launch may give each compute unit: at least one. */
  int perLaunch(long work) {
    return (int) Math.max(1, Math.min(1 << 16, launchWork / work));
  }
}
