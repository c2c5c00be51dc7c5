/** Scores of a found graph against the true one. */
@NullMarked
package org.fmcit.sim.score;

import org.jspecify.annotations.NullMarked;
