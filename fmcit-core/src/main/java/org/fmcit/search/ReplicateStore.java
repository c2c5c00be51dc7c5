package org.fmcit.search;

import java.util.Optional;
import org.fmcit.graph.Graph;

/** Lets a resumed bootstrap skip finished replicates. Calls come one at a time. */
public interface ReplicateStore {
  /** The graph that an earlier run stored for this replicate. */
  Optional<Graph> find(int index);

  /** Takes a replicate as soon as it is finished, and only once. */
  void add(int index, Graph graph);

  /**
   * Takes a replicate that ran on another backend than the search's own, such as one with vectors
   * of another width. By default the backend's name is not kept.
   */
  default void add(int index, Graph graph, String backend) {
    add(index, graph);
  }

  /** The name of the backend that was stored with this replicate, if one was. */
  default Optional<String> otherBackend(int index) {
    return Optional.empty();
  }

  /** The store that keeps nothing. */
  static ReplicateStore none() {
    return new ReplicateStore() {
      @Override
      public Optional<Graph> find(int index) {
        return Optional.empty();
      }

      @Override
      public void add(int index, Graph graph) {}
    };
  }
}
