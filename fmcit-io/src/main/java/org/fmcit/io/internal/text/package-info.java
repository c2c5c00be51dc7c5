/** From the bytes of a file to cells of text. Not API: it may change in any release. */
@NullMarked
package org.fmcit.io.internal.text;

import org.jspecify.annotations.NullMarked;
