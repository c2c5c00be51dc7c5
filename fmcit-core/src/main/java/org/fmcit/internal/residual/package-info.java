/** Tests whether what the conditions leave of X is independent of what they leave of Y. */
@NullMarked
package org.fmcit.internal.residual;

import org.jspecify.annotations.NullMarked;
