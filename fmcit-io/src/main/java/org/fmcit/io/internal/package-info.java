/** Atomic files, escaping and drawing for the writers. Not API: it may change in any release. */
@NullMarked
package org.fmcit.io.internal;

import org.jspecify.annotations.NullMarked;
