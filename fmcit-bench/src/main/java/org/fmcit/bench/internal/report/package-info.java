/** Turns stored trials into tables, plots and a record. */
@NullMarked
package org.fmcit.bench.internal.report;

import org.jspecify.annotations.NullMarked;
