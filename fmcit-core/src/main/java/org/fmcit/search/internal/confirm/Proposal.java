package org.fmcit.search.internal.confirm;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fmcit.search.internal.ask.Pair;
import org.fmcit.search.internal.order.ScoredDag;
import org.fmcit.search.internal.stage.Skeleton;

/** The DAG that the score proposed, less the edges that the skeleton has lost since. */
final class Proposal {
  private final ScoredDag scored;
  private final Skeleton skeleton;

  /** Each node's proposed parents, the strongest first. */
  private final int[][] proposed;

  private final int[] place;

  Proposal(ScoredDag scored, int[][] proposed, Skeleton skeleton) {
    this.scored = scored;
    this.proposed = proposed;
    this.skeleton = skeleton;
    int[] order = scored.order();
    place = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      place[order[i]] = i;
    }
  }

  ScoredDag scored() {
    return scored;
  }

  /** The parents that are left, the strongest first. */
  int[] parents(int child) {
    return Arrays.stream(proposed[child])
        .filter(parent -> skeleton.isAdjacent(parent, child))
        .toArray();
  }

  /** The parents that are left of every node. */
  int[][] parents() {
    return IntStream.range(0, proposed.length).mapToObj(this::parents).toArray(int[][]::new);
  }

  boolean isBefore(int a, int b) {
    return place[a] < place[b];
  }

  /**
   * For each pair without an edge, the set by which the DAG as it now stands separates it: the
   * parents of the later one. It holds on to no data.
   */
  Function<Pair, int[]> separatingSets() {
    int[][] sets = parents();
    Arrays.stream(sets).forEach(Arrays::sort);
    int[] places = place;
    return pair -> sets[places[pair.x()] < places[pair.y()] ? pair.y() : pair.x()];
  }
}
