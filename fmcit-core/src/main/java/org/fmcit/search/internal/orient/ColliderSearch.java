package org.fmcit.search.internal.orient;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.fmcit.Query;
import org.fmcit.TestResult;
import org.fmcit.search.ColliderRule;
import org.fmcit.search.SearchKind;
import org.fmcit.search.Stage;
import org.fmcit.search.internal.ask.AnswerBlock;
import org.fmcit.search.internal.ask.Examiner;
import org.fmcit.search.internal.ask.NodeSets;
import org.fmcit.search.internal.ask.Pair;
import org.fmcit.search.internal.ask.Queries;
import org.fmcit.search.internal.ask.Ranking;
import org.fmcit.search.internal.ask.Rounds;
import org.fmcit.search.internal.ask.TestLog;
import org.fmcit.search.internal.stage.Neighbourhoods;
import org.fmcit.search.internal.stage.Rules;
import org.fmcit.search.internal.stage.SearchState;
import org.fmcit.search.internal.stage.Setting;
import org.fmcit.search.internal.stage.SharedSettings;
import org.fmcit.search.internal.stage.Skeleton;
import org.fmcit.search.internal.stage.Triples;
import org.fmcit.search.internal.stage.Triples.Judged;
import org.fmcit.search.internal.stage.Triples.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Judges the unshielded triples of a finished skeleton. Queries belong to a non-adjacent pair, and
 * all its common neighbours share them.
 */
final class ColliderSearch {
  /** A screen is asked about at most this many sets for a pair. */
  private static final int MOST_SCREENED = 256;

  private final Skeleton skeleton;
  private final SearchKind search;
  private final boolean safeguards;
  private final ColliderRule chosenRule;
  private final int budget;
  private final int mostConditions;
  private final Rounds rounds;
  private final int[][] neighbours;
  private final Neighbourhoods pools;

  /** The pairs whose triples need queries. */
  private final List<Pair> tested = new ArrayList<>();

  private final AtomicInteger cutShort = new AtomicInteger();

  ColliderSearch(SearchState state) {
    skeleton = state.skeleton();
    rounds = state.rounds();
    search = state.choices().situation().search();
    safeguards = state.get(SharedSettings.SAFEGUARDS);
    chosenRule = state.get(SharedSettings.COLLIDER_RULE);
    budget = state.get(ColliderStage.BUDGET);
    mostConditions = state.get(SharedSettings.DEPTH);
    neighbours = skeleton.neighbours();
    pools = new Neighbourhoods(neighbours, neighbours);
  }

  Triples run(Examiner main, @Nullable Examiner screen) {
    List<Judged> judged = new ArrayList<>();
    for (Pair pair : pairsWithCommonNeighbour()) {
      Optional<int[]> set = skeleton.separatingSet(pair.x(), pair.y());
      if (set.isEmpty() && isSettledByKnowledge(pair)) {
        continue;
      }
      if (set.isEmpty() || chosenRule != ColliderRule.SEPSET) {
        tested.add(pair);
        continue;
      }
      for (int middle : middles(pair)) {
        boolean given = NodeSets.contains(set.get(), middle);
        judged.add(
            new Judged(
                pair.x(), middle, pair.y(), given ? Verdict.NON_COLLIDER : Verdict.COLLIDER, 0));
      }
    }
    if (screen == null || budget == Setting.UNLIMITED) {
      judged.addAll(ask(main, budget, item -> candidates(item, budget)));
    } else if (budget == 0) {
      // The screen's own level is loose on purpose, and would reject true separating sets.
      judged.addAll(
          ask(
              screen.at(Math.min(screen.alpha(), main.alpha())),
              MOST_SCREENED,
              item -> candidates(item, MOST_SCREENED)));
    } else {
      judged.addAll(ask(main, budget, rankedBy(screen)::get));
    }
    return new Triples(skeleton, judged, safeguards);
  }

  /** The most queries that the main test could have been asked. */
  OptionalLong bound() {
    return budget == Setting.UNLIMITED
        ? OptionalLong.empty()
        : OptionalLong.of((long) budget * tested.size());
  }

  /** The number of pairs that had more sets than they were asked about. */
  int cutShort() {
    return cutShort.get();
  }

  private List<Pair> pairsWithCommonNeighbour() {
    List<Pair> pairs = new ArrayList<>();
    BitSet ends = new BitSet(neighbours.length);
    for (int x = 0; x < neighbours.length; x++) {
      ends.clear();
      for (int middle : neighbours[x]) {
        for (int z : neighbours[middle]) {
          ends.set(z);
        }
      }
      for (int z = ends.nextSetBit(x + 1); z >= 0; z = ends.nextSetBit(z + 1)) {
        if (!skeleton.isAdjacent(x, z)) {
          pairs.add(new Pair(x, z));
        }
      }
    }
    return pairs;
  }

  private int[] middles(Pair pair) {
    return NodeSets.intersection(neighbours[pair.x()], neighbours[pair.y()]);
  }

  /** In a PAG a forbidden arrow fixes only one mark of an edge, so the triple still matters. */
  private boolean isSettledByKnowledge(Pair pair) {
    Rules rules = skeleton.rules();
    return search != SearchKind.FCI
        && Arrays.stream(middles(pair))
            .allMatch(y -> rules.orients(pair.x(), y) && rules.orients(pair.y(), y));
  }

  private int depth(Pair pair) {
    return Math.min(
        mostConditions, Math.max(neighbours[pair.x()].length, neighbours[pair.y()].length));
  }

  /** The subsets of either end's neighbours, the smallest first. */
  private List<Query> candidates(int item, int most) {
    Pair pair = tested.get(item);
    return Queries.first(Queries.chain(depth(pair) + 1, size -> pools.queries(pair, size)), most);
  }

  private double candidateCount(Pair pair, int shared) {
    double count = 0;
    for (int size = 0; size <= depth(pair); size++) {
      count +=
          NodeSets.subsetCount(neighbours[pair.x()].length, size)
              + NodeSets.subsetCount(neighbours[pair.y()].length, size)
              - NodeSets.subsetCount(shared, size);
    }
    return count;
  }

  private List<List<Query>> rankedBy(Examiner screen) {
    List<List<Query>> chosen = new ArrayList<>(Collections.nCopies(tested.size(), List.of()));
    rounds.run(
        "guidance for colliders",
        tested.size(),
        item -> {
          List<Query> candidates = candidates(item, Math.max(MOST_SCREENED, budget));
          AnswerBlock block = blockFor(candidates, Stage.GUIDANCE, screen);
          chosen.set(item, Ranking.best(candidates, budget, screen, block));
          return block;
        });
    return chosen;
  }

  private static AnswerBlock blockFor(List<Query> queries, Stage stage, Examiner examiner) {
    int conditions = 0;
    for (Query query : queries) {
      conditions = Math.max(conditions, query.givenCount());
    }
    return new AnswerBlock(stage, examiner, conditions, queries.size());
  }

  private List<Judged> ask(Examiner examiner, int most, IntFunction<List<Query>> queries) {
    Examiner prepared = examiner.expecting(Queries.chain(tested.size(), queries));
    Judged[][] judged = new Judged[tested.size()][];
    rounds.run(
        Stage.COLLIDERS.label(),
        tested.size(),
        item -> {
          List<Query> asked = queries.apply(item);
          AnswerBlock block = blockFor(asked, Stage.COLLIDERS, examiner);
          judged[item] = judge(tested.get(item), asked, most, prepared, block);
          return block;
        });
    return Arrays.stream(judged).flatMap(Arrays::stream).toList();
  }

  private Judged[] judge(
      Pair pair, List<Query> queries, int most, Examiner examiner, AnswerBlock block) {
    Optional<int[]> removal = skeleton.separatingSet(pair.x(), pair.y());
    ColliderRule rule = removal.isPresent() ? chosenRule : ColliderRule.MAJORITY;
    int[] middles = middles(pair);
    Tally[] tallies = new Tally[middles.length];
    Arrays.setAll(tallies, i -> new Tally());
    for (Query query : queries) {
      rounds.context().checkCancelled();
      TestResult result =
          rule == ColliderRule.MAX_P ? examiner.fitted().test(query) : examiner.decide(query);
      block.add(query, result);
      for (int i = 0; i < middles.length; i++) {
        tallies[i].add(query.isGiven(middles[i]), result, result.independentAt(examiner.alpha()));
      }
    }
    if (queries.size() == most && candidateCount(pair, middles.length) > most) {
      cutShort.incrementAndGet();
    }
    // The set that removed the edge stands in, unless the main test has just rejected that very
    // set.
    Optional<int[]> standIn =
        removal.filter(
            set -> examiner.isScreen() || !queries.contains(Queries.of(pair.x(), pair.y(), set)));
    Judged[] judged = new Judged[middles.length];
    for (int i = 0; i < middles.length; i++) {
      Tally tally = tallies[i];
      if (standIn.isPresent() && !tally.hasSeparatingSet()) {
        tally = new Tally();
        tally.add(NodeSets.contains(standIn.get(), middles[i]), removingAnswer(pair), true);
      }
      Verdict verdict = tally.verdict(rule);
      if (safeguards && verdict == Verdict.COLLIDER && tallies[i].isMiddleUntested()) {
        verdict = Verdict.AMBIGUOUS;
      }
      double strength = rule == ColliderRule.MAX_P ? tally.strength() : 0;
      judged[i] = new Judged(pair.x(), middles[i], pair.y(), verdict, strength);
    }
    return judged;
  }

  /** Where a score removed the edge and no test did, its set counts as the weakest. */
  private TestResult removingAnswer(Pair pair) {
    return skeleton
        .evidence(pair.x(), pair.y())
        .map(TestLog.Entry::result)
        .filter(result -> result.status() != TestResult.Status.UNDECIDED)
        .orElse(TestResult.of(0, 0, 0));
  }
}
