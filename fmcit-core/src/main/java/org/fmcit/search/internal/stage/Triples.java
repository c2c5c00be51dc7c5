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
  private final List<Judged> judged;

  /** The triples that are colliders or may be. */
  private final Set<Long> suspects = new HashSet<>();

  public Triples(Skeleton skeleton, List<Judged> triples) {
    this.skeleton = skeleton;
    judged = new ArrayList<>(triples);
    // The sort is stable, so triples with one middle node stay in the order of their ends.
    judged.sort(
        Comparator.comparingDouble(Judged::strength).reversed().thenComparingInt(Judged::y));
    for (Judged triple : judged) {
      if (triple.verdict() != Verdict.NON_COLLIDER) {
        suspects.add(key(triple.x(), triple.y(), triple.z()));
      }
    }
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
