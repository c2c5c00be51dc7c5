package org.fmcit.search.internal.orient;

import org.fmcit.TestResult;
import org.fmcit.search.ColliderRule;
import org.fmcit.search.internal.ask.Examiner;
import org.fmcit.search.internal.stage.Triples.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The answers about the two ends of an unshielded triple, split by whether the middle was given.
 */
final class Tally {
  private int separatingWith;
  private int separatingWithout;
  private boolean undecidedWith;
  private @Nullable TestResult bestWith;
  private @Nullable TestResult bestWithout;

  void add(boolean middleGiven, TestResult result, boolean separates) {
    if (result.status() == TestResult.Status.UNDECIDED) {
      undecidedWith |= middleGiven;
      return;
    }
    if (middleGiven) {
      separatingWith += separates ? 1 : 0;
      bestWith = compare(result, bestWith) > 0 ? result : bestWith;
    } else {
      separatingWithout += separates ? 1 : 0;
      bestWithout = compare(result, bestWithout) > 0 ? result : bestWithout;
    }
  }

  /** Whether the middle was given only in queries that were undecided. */
  boolean isMiddleUntested() {
    return undecidedWith && bestWith == null;
  }

  boolean hasSeparatingSet() {
    return separatingWith + separatingWithout > 0;
  }

  Verdict verdict(ColliderRule rule) {
    int lead =
        switch (rule) {
          case SEPSET, MAJORITY -> separatingWithout - separatingWith;
          case CONSERVATIVE -> Integer.signum(separatingWithout) - Integer.signum(separatingWith);
          case MAX_P -> compare(bestWithout, bestWith);
        };
    return lead == 0 ? Verdict.AMBIGUOUS : lead > 0 ? Verdict.COLLIDER : Verdict.NON_COLLIDER;
  }

  /** The highest p-value without the middle node. */
  double strength() {
    return bestWithout == null ? 0 : bestWithout.pValue();
  }

  private static int compare(@Nullable TestResult a, @Nullable TestResult b) {
    return a == null || b == null ? Boolean.compare(a != null, b != null) : Examiner.compare(a, b);
  }
}
