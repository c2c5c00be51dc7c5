/** Traps in a data set that would spoil a search: twins, dependent rows, sentinels and the like. */
@NullMarked
package org.fmcit.internal.screen;

import org.jspecify.annotations.NullMarked;
