/** Metrics, their estimates and their spelling. */
@NullMarked
package org.fmcit.bench.internal.measure;

import org.jspecify.annotations.NullMarked;
