/** Reads tables and text as people save them, and writes data sets as CSV. */
@NullMarked
package org.fmcit.io.table;

import org.jspecify.annotations.NullMarked;
