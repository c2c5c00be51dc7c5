/** Takes a file through the stages of reading: parse, type and screen. */
@NullMarked
package org.fmcit.io.table.internal;

import org.jspecify.annotations.NullMarked;
