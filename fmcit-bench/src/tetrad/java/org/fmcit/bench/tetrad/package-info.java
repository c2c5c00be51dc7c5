/** Runs Tetrad as a peer. Built only on request, and never shipped. */
@NullMarked
package org.fmcit.bench.tetrad;

import org.jspecify.annotations.NullMarked;
