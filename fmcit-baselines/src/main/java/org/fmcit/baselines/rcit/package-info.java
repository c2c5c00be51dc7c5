/** The random-feature approximations of KCIT. */
@NullMarked
package org.fmcit.baselines.rcit;

import org.jspecify.annotations.NullMarked;
