/** The score of a column given the columns that may be its parents. */
@NullMarked
package org.fmcit.search.internal.order.score;

import org.jspecify.annotations.NullMarked;
