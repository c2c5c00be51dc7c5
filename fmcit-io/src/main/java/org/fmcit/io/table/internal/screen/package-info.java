/** The columns and rows that are used, and the traps that only the file shows. */
@NullMarked
package org.fmcit.io.table.internal.screen;

import org.jspecify.annotations.NullMarked;
