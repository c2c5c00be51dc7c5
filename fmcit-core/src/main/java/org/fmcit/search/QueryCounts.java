package org.fmcit.search;

import java.util.OptionalLong;

/**
 * How many queries a search asked, without those of bootstrap replicates.
 *
 * @param screen queries to the screening test, guidance included
 * @param screenEdges the edges that the screen left or the score proposed; 0 for PC
 * @param skeleton queries to the main test in {@link Stage#SKELETON}
 * @param skeletonBound the most that GPC could have asked there; empty for PC and the order search
 * @param possibleDSep queries to the main test in {@link Stage#POSSIBLE_D_SEP}
 * @param colliders queries to the main test in {@link Stage#COLLIDERS}
 * @param colliderBound the most that the collider budget allowed; empty without a budget
 * @param undecided queries of any stage that had too few complete rows, or whose conditions
 *     determine an end
 */
public record QueryCounts(
    long screen,
    long screenEdges,
    long skeleton,
    OptionalLong skeletonBound,
    long possibleDSep,
    long colliders,
    OptionalLong colliderBound,
    long undecided) {
  /** All queries to both tests. */
  public long total() {
    return screen + skeleton + possibleDSep + colliders;
  }
}
