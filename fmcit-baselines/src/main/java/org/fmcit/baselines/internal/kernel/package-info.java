/** The Gaussian-kernel statistics behind KCIT and FastKCI. Not API. */
@NullMarked
package org.fmcit.baselines.internal.kernel;

import org.jspecify.annotations.NullMarked;
