/**
 * Checks a graph that someone drew against a table. Start at {@link org.fmcit.check.GraphCheck}.
 */
@NullMarked
package org.fmcit.check;

import org.jspecify.annotations.NullMarked;
