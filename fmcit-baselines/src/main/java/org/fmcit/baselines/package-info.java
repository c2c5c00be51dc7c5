/** The tests that FMCIT is compared with, one package each. */
@NullMarked
package org.fmcit.baselines;

import org.jspecify.annotations.NullMarked;
