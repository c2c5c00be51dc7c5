/** The partial-correlation test. */
@NullMarked
package org.fmcit.baselines.fisherz;

import org.jspecify.annotations.NullMarked;
