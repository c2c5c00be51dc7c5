/** From bytes to cells: delimited text, workbooks, and the table among their rows. */
@NullMarked
package org.fmcit.io.table.internal.parse;

import org.jspecify.annotations.NullMarked;
