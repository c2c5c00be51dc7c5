/** The ensemble that runs any test on parts of the rows. */
@NullMarked
package org.fmcit.baselines.ecit;

import org.jspecify.annotations.NullMarked;
