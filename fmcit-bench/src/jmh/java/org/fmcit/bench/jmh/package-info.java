/** The JMH benchmarks, which {@code scripts/benchmark jmh} runs. */
@NullMarked
package org.fmcit.bench.jmh;

import org.jspecify.annotations.NullMarked;
