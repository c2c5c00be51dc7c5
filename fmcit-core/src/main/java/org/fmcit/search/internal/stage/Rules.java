package org.fmcit.search.internal.stage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fmcit.search.Knowledge;

/** Background knowledge by node index. */
public final class Rules {
  private final Knowledge knowledge;
  private final List<String> names;
  private final boolean any;
  private final Map<String, Integer> tierOf = new HashMap<>();

  public Rules(Knowledge knowledge, List<String> names) {
    this.knowledge = knowledge;
    this.names = names;
    any = !knowledge.isEmpty();
    knowledge.tiers().forEach((tier, members) -> members.forEach(name -> tierOf.put(name, tier)));
  }

  public boolean isEmpty() {
    return !any;
  }

  public boolean forbids(int from, int to) {
    return any && knowledge.isForbidden(names.get(from), names.get(to));
  }

  public boolean requires(int from, int to) {
    return any && knowledge.isRequired(names.get(from), names.get(to));
  }

  /** Whether {@code a} stands in a later tier than {@code b}. */
  public boolean isLater(int a, int b) {
    Integer first = tierOf.get(names.get(a));
    Integer second = tierOf.get(names.get(b));
    return first != null && second != null && first > second;
  }

  public boolean forbidsEdge(int a, int b) {
    return forbids(a, b) && forbids(b, a);
  }

  public boolean requiresEdge(int a, int b) {
    return requires(a, b) || requires(b, a);
  }

  /** Whether an edge between the two can point only one way. */
  public boolean orients(int a, int b) {
    return requiresEdge(a, b) || forbids(a, b) || forbids(b, a);
  }
}
