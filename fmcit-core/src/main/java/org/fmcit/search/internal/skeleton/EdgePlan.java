package org.fmcit.search.internal.skeleton;

import java.util.Collection;
import java.util.List;
import org.fmcit.Query;
import org.fmcit.search.internal.ask.Examiner;
import org.fmcit.search.internal.ask.Pair;
import org.fmcit.search.internal.ask.Queries;

/** The queries that the main test will be asked about one edge, by their number of conditions. */
record EdgePlan(List<List<Query>> levels) {
  /** Announces all the plans at once, so that a test trains once, and prunes level by level. */
  static void carryOut(List<Pair> edges, List<EdgePlan> plans, Pruner pruner, Examiner main) {
    Examiner prepared = main.expecting(Queries.chain(plans.size(), item -> plans.get(item).all()));
    int levels = plans.stream().mapToInt(plan -> plan.levels.size()).max().orElse(0);
    for (int level = 0; level < levels; level++) {
      int size = level;
      if (plans.stream().anyMatch(plan -> !plan.at(size).isEmpty())) {
        pruner.prune(prepared, level, edges, item -> plans.get(item).at(size));
      }
    }
  }

  private List<Query> at(int level) {
    return level < levels.size() ? levels.get(level) : List.of();
  }

  Collection<Query> all() {
    return Queries.chain(levels.size(), levels::get);
  }
}
