/** Reads a YAML config into the rows of its tables. */
@NullMarked
package org.fmcit.bench.internal.config;

import org.jspecify.annotations.NullMarked;
