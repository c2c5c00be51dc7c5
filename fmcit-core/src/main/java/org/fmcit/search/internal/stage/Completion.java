package org.fmcit.search.internal.stage;

import java.util.List;
import java.util.Optional;
import org.fmcit.search.Direction;

/**
 * What was chosen beyond the CPDAG.
 *
 * @param directions the leans and, for a DAG, the arbitrary arrows
 * @param dag present under the setting {@code dag}
 */
public record Completion(List<Direction> directions, Optional<MarkedGraph> dag) {}
