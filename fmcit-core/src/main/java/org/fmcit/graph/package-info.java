/** Immutable graphs with named nodes and a mark at each end of an edge. */
@NullMarked
package org.fmcit.graph;

import org.jspecify.annotations.NullMarked;
