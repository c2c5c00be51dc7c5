/** The strength and shape of an edge, from a regression of the child on its parents. */
@NullMarked
package org.fmcit.internal.strength;

import org.jspecify.annotations.NullMarked;
