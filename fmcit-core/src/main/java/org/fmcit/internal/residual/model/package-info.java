/** Regressions of one end of a query on its conditions. */
@NullMarked
package org.fmcit.internal.residual.model;

import org.jspecify.annotations.NullMarked;
