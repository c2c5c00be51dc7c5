/** From settings to a list of stages, and from running them to a result. */
@NullMarked
package org.fmcit.search.internal.plan;

import org.jspecify.annotations.NullMarked;
