/** Putting queries to a test: runs of them, parallel rounds and the log of their answers. */
@NullMarked
package org.fmcit.search.internal.ask;

import org.jspecify.annotations.NullMarked;
