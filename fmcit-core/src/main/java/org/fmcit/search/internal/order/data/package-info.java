/** The rows that the order search scores, as features and their covariances. */
@NullMarked
package org.fmcit.search.internal.order.data;

import org.jspecify.annotations.NullMarked;
