package org.fmcit.search.internal.stage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The verdicts on the unshielded triples of a skeleton. */
public final class Triples {
  /** What a triple is taken to be. */
  public enum Verdict {
    COLLIDER,
    NON_COLLIDER,
    AMBIGUOUS
  }

  /** The triple x - y - z with x below z. Stronger colliders are oriented first. */
  public record Judged(int x, int y, int z, Verdict verdict, double strength) {}

  private final Skeleton skeleton;
  private final boolean safeguards;
  private final List<Judged> judged;

  /** The triples that are colliders or may be. */
  private final Set<Long> suspects = new HashSet<>();

  /** With safeguards, a triple on an edge that no query could decide is ambiguous. */
  public Triples(Skeleton skeleton, List<Judged> triples, boolean safeguards) {
    this.skeleton = skeleton;
    this.safeguards = safeguards;
    judged = new ArrayList<>(triples);
    judged.replaceAll(
        t ->
            mayOrient(t.x(), t.y()) && mayOrient(t.z(), t.y())
                ? t
                : new Judged(t.x(), t.y(), t.z(), Verdict.AMBIGUOUS, 0));
    // The sort is stable, so triples with one middle node stay in the order of their ends.
    judged.sort(
        Comparator.comparingDouble(Judged::strength).reversed().thenComparingInt(Judged::y));
    for (Judged triple : judged) {
      if (triple.verdict() != Verdict.NON_COLLIDER) {
        suspects.add(key(triple.x(), triple.y(), triple.z()));
      }
    }
  }

  /** Whether anything but the knowledge may direct this edge. */
  public boolean mayOrient(int a, int b) {
    return !safeguards || !skeleton.isUndecided(a, b);
  }

  public List<Judged> withVerdict(Verdict verdict) {
    return judged.stream().filter(triple -> triple.verdict() == verdict).toList();
  }

  /** For two neighbours of y: whether they are distinct, not adjacent and do not collide at y. */
  public boolean isNonCollider(int a, int y, int b) {
    return a != b && !skeleton.isAdjacent(a, b) && !suspects.contains(key(a, y, b));
  }

  private long key(int a, int y, int b) {
    long nodes = skeleton.nodeCount();
    return (y * nodes + Math.min(a, b)) * nodes + Math.max(a, b);
  }
}
