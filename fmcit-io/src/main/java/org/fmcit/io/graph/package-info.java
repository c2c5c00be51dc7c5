/** Graph formats and knowledge files. */
@NullMarked
package org.fmcit.io.graph;

import org.jspecify.annotations.NullMarked;
