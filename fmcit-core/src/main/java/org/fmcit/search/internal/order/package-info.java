/** The order search: score orders of the columns, then confirm each edge with a test. */
@NullMarked
package org.fmcit.search.internal.order;

import org.jspecify.annotations.NullMarked;
