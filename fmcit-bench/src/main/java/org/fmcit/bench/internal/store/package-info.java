/** Keeps finished trials, and finds those that a config can use. */
@NullMarked
package org.fmcit.bench.internal.store;

import org.jspecify.annotations.NullMarked;
