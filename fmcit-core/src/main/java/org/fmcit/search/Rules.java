package org.fmcit.search;

import java.util.List;

/** Background knowledge by node index. */
final class Rules {
  private final Knowledge knowledge;
  private final List<String> names;
  private final boolean any;

  Rules(Knowledge knowledge, List<String> names) {
    this.knowledge = knowledge;
    this.names = names;
    any = !knowledge.isEmpty();
  }

  boolean isEmpty() {
    return !any;
  }

  boolean forbids(int from, int to) {
    return any && knowledge.isForbidden(names.get(from), names.get(to));
  }

  boolean requires(int from, int to) {
    return any && knowledge.isRequired(names.get(from), names.get(to));
  }

  boolean isLater(int a, int b) {
    return any && knowledge.isLater(names.get(a), names.get(b));
  }

  boolean forbidsEdge(int a, int b) {
    return forbids(a, b) && forbids(b, a);
  }

  boolean requiresEdge(int a, int b) {
    return requires(a, b) || requires(b, a);
  }

  /** Whether an edge between the two can point only one way. */
  boolean orients(int a, int b) {
    return requiresEdge(a, b) || forbids(a, b) || forbids(b, a);
  }
}
