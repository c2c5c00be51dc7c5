/** Chooses each column's candidate parents, and fills missing cells for scoring. */
@NullMarked
package org.fmcit.search.internal.order.screen;

import org.jspecify.annotations.NullMarked;
