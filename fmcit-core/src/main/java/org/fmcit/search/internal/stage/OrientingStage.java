package org.fmcit.search.internal.stage;

/** A stage that serves to direct edges, and that {@code skeleton-only} therefore leaves out. */
public interface OrientingStage extends SearchStage {
  @Override
  default boolean isWanted(Choices choices) {
    return !choices.get(SharedSettings.SKELETON_ONLY);
  }
}
