package org.fmcit.search;

import java.util.function.Supplier;
import org.fmcit.graph.Graph;

/**
 * Lets a resumed bootstrap skip finished replicates. Calls may come from several threads at once.
 */
@FunctionalInterface
public interface ReplicateStore {
  /** The stored graph of a replicate; if there is none, the result of running its search. */
  Graph get(int index, Supplier<Graph> search);
}
