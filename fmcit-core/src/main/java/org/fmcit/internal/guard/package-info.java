/** Checks on an answer of independence, for the searches and for the check of a graph. */
@NullMarked
package org.fmcit.internal.guard;

import org.jspecify.annotations.NullMarked;
