/** The kernel-based conditional-independence test. */
@NullMarked
package org.fmcit.baselines.kcit;

import org.jspecify.annotations.NullMarked;
