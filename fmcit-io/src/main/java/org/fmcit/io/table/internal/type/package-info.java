/** From cells to columns: numbers, levels, dates and what only keeps the books. */
@NullMarked
package org.fmcit.io.table.internal.type;

import org.jspecify.annotations.NullMarked;
