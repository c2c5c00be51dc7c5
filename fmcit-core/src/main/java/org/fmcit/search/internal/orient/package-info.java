/** The stages that direct edges: colliders, Meek's rules and the rules of a PAG. */
@NullMarked
package org.fmcit.search.internal.orient;

import org.jspecify.annotations.NullMarked;
