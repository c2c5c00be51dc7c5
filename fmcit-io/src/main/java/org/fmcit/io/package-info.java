/** What every reader and writer shares: atomic files and CSV cells. */
@NullMarked
package org.fmcit.io;

import org.jspecify.annotations.NullMarked;
