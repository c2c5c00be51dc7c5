/** Dense algebra in both precisions on the Vector API, with a plain Java twin. Not API. */
@NullMarked
package org.fmcit.internal.linalg;

import org.jspecify.annotations.NullMarked;
