/** The speed benchmarks of {@code scripts/benchmark}. */
@NullMarked
package org.fmcit.bench.internal.speed;

import org.jspecify.annotations.NullMarked;
