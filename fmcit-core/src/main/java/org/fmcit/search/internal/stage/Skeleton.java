package org.fmcit.search.internal.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fmcit.TestResult;
import org.fmcit.search.internal.ask.AnswerBlock;
import org.fmcit.search.internal.ask.Examiner;
import org.fmcit.search.internal.ask.Pair;
import org.fmcit.search.internal.ask.TestLog;

/** The adjacencies so far, and for each pair the logged answer that came closest to parting it. */
public final class Skeleton {
  private static final int UNTESTED = -1;

  private final Rules rules;
  private final TestLog log;
  private final BitSet[] adjacent;

  /** An index into the log, at [higher node][lower node]. */
  private final int[][] evidence;

  /** The union of the separating sets, for the pairs that had several. */
  private final Map<Pair, int[]> unions = new HashMap<>();

  private Function<Pair, Optional<int[]>> untestedSets = pair -> Optional.empty();

  /** Every edge that the knowledge allows. */
  public Skeleton(int nodes, Rules rules, TestLog log) {
    this.rules = rules;
    this.log = log;
    adjacent = new BitSet[nodes];
    evidence = new int[nodes][];
    for (int a = 0; a < nodes; a++) {
      adjacent[a] = new BitSet(nodes);
      adjacent[a].set(0, nodes);
      adjacent[a].clear(a);
      evidence[a] = new int[a];
      Arrays.fill(evidence[a], UNTESTED);
      for (int b = 0; b < a && !rules.isEmpty(); b++) {
        if (rules.forbidsEdge(a, b)) {
          remove(a, b);
        }
      }
    }
  }

  public int nodeCount() {
    return adjacent.length;
  }

  public Rules rules() {
    return rules;
  }

  public boolean isAdjacent(int a, int b) {
    return adjacent[a].get(b);
  }

  /** Whether a test may remove this edge. */
  public boolean isOpen(int a, int b) {
    return isAdjacent(a, b) && !rules.requiresEdge(a, b);
  }

  /** Whether the edge stands only because every query about it was undecided. */
  public boolean isUndecided(int a, int b) {
    return evidence(a, b)
        .filter(entry -> entry.result().status() == TestResult.Status.UNDECIDED)
        .isPresent();
  }

  /** A snapshot of each node's neighbours, in ascending order. */
  public int[][] neighbours() {
    int[][] neighbours = new int[adjacent.length][];
    for (int node = 0; node < adjacent.length; node++) {
      neighbours[node] = new int[adjacent[node].cardinality()];
      for (int i = 0, other = -1; i < neighbours[node].length; i++) {
        other = adjacent[node].nextSetBit(other + 1);
        neighbours[node][i] = other;
      }
    }
    return neighbours;
  }

  public long edgeCount() {
    return Arrays.stream(adjacent).mapToLong(BitSet::cardinality).sum() / 2;
  }

  /** The edges that a test may remove. */
  public List<Pair> openEdges() {
    List<Pair> edges = new ArrayList<>();
    for (int x = 0; x < adjacent.length; x++) {
      for (int y = adjacent[x].nextSetBit(x); y >= 0; y = adjacent[x].nextSetBit(y + 1)) {
        if (isOpen(x, y)) {
          edges.add(new Pair(x, y));
        }
      }
    }
    return edges;
  }

  /** Takes in a logged answer: it may remove its edge or become the edge's evidence. */
  public void accept(AnswerBlock block, int position, int firstIndex) {
    int high = Math.max(block.x(position), block.y(position));
    int low = Math.min(block.x(position), block.y(position));
    boolean independent = block.isIndependent(position);
    if (independent) {
      remove(high, low);
    }
    int known = evidence[high][low];
    if (independent || known == UNTESTED || supersedes(block, position, log.entry(known))) {
      evidence[high][low] = firstIndex + position;
    }
  }

  private static boolean supersedes(AnswerBlock block, int position, TestLog.Entry known) {
    return (known.block().isFromScreen() && !block.isFromScreen())
        || Examiner.compare(block.result(position), known.result()) > 0;
  }

  /** Makes a logged answer the pair's evidence, and leaves the edge as it is. */
  public void setEvidence(Pair pair, int index) {
    evidence[pair.y()][pair.x()] = index;
  }

  /** Removes every edge but these, without evidence. */
  public void keepOnly(List<Pair> edges) {
    Arrays.stream(adjacent).forEach(BitSet::clear);
    for (Pair edge : edges) {
      adjacent[edge.x()].set(edge.y());
      adjacent[edge.y()].set(edge.x());
    }
  }

  /** Gives the pairs that lost their edges without a test their separating sets. */
  public void separateUntestedBy(Function<Pair, int[]> sets) {
    untestedSets = pair -> Optional.of(sets.apply(pair));
  }

  public void widenSeparatingSet(Pair pair, int[] union) {
    unions.put(pair, union);
  }

  /** The nodes that separated a non-adjacent pair; empty if the knowledge removed the edge. */
  public Optional<int[]> separatingSet(int a, int b) {
    int[] union = unions.isEmpty() ? null : unions.get(Pair.of(a, b));
    return union != null
        ? Optional.of(union)
        : evidence(a, b)
            .map(TestLog.Entry::given)
            .or(
                () ->
                    rules.forbidsEdge(a, b) ? Optional.empty() : untestedSets.apply(Pair.of(a, b)));
  }

  public Optional<TestLog.Entry> evidence(int a, int b) {
    int index = evidence[Math.max(a, b)][Math.min(a, b)];
    return index == UNTESTED ? Optional.empty() : Optional.of(log.entry(index));
  }

  public void remove(int a, int b) {
    adjacent[a].clear(b);
    adjacent[b].clear(a);
  }
}
