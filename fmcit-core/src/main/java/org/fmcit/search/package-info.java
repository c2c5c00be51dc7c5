/** Causal discovery: the order search, PC, GPC and FCI. Start from {@code Discovery}. */
@NullMarked
package org.fmcit.search;

import org.jspecify.annotations.NullMarked;
