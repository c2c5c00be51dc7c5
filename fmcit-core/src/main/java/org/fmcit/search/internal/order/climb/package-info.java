/** Searches over orders of the columns, and over equivalent DAGs. */
@NullMarked
package org.fmcit.search.internal.order.climb;

import org.jspecify.annotations.NullMarked;
