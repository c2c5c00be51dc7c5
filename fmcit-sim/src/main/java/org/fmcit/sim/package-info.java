/** Simulated data with a known truth, and scores against that truth. */
@NullMarked
package org.fmcit.sim;

import org.jspecify.annotations.NullMarked;
