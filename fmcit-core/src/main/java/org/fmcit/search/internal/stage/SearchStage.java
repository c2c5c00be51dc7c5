package org.fmcit.search.internal.stage;

import java.util.List;
import org.fmcit.Settings;

/**
 * One step of a search. It holds nothing itself: it reads its settings and the work of the earlier
 * stages from the state, and leaves its own work there.
 */
public interface SearchStage {
  /** The settings that this stage owns, with their defaults. */
  default List<Setting<?>> settings() {
    return List.of();
  }

  /** Whether the stage has work to do under these settings. */
  default boolean isWanted(Choices choices) {
    return true;
  }

  /**
   * Whether its work can change the graph. A bootstrap replicate skips the stages that only
   * explain.
   */
  default boolean shapesGraph(Choices choices) {
    return true;
  }

  /** Whether the stage cannot do without the screening test. */
  default boolean needsScreen() {
    return false;
  }

  /** The bytes that it keeps for each pair of columns, so that a search can be refused at once. */
  default int bytesPerPair(Choices choices) {
    return 0;
  }

  /**
   * How often its answers under these settings have changed since it was first released. Stored
   * trials are keyed by the sum over the stages.
   */
  default int changes(Settings settings) {
    return 0;
  }

  void run(SearchState state);
}
