/** A test that reads its answers off a known graph. */
@NullMarked
package org.fmcit.sim.oracle;

import org.jspecify.annotations.NullMarked;
