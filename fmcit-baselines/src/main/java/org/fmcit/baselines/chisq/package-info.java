/** Tests on contingency tables. */
@NullMarked
package org.fmcit.baselines.chisq;

import org.jspecify.annotations.NullMarked;
