/** Constraint-based causal discovery: PC, GPC and FCI. Start from {@code Discovery}. */
@NullMarked
package org.fmcit.search;

import org.jspecify.annotations.NullMarked;
