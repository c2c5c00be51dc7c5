/** One trial: its data, its method and its outcome. */
@NullMarked
package org.fmcit.bench.internal.run;

import org.jspecify.annotations.NullMarked;
