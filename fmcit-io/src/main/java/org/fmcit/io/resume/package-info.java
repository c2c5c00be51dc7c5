/** Stores a search's work as it goes, so that an interrupted one can go on. */
@NullMarked
package org.fmcit.io.resume;

import org.jspecify.annotations.NullMarked;
