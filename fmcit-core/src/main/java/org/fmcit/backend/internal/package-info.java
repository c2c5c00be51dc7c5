/** The built-in backends: one engine over plain or Vector API kernels. Not API. */
@NullMarked
package org.fmcit.backend.internal;

import org.jspecify.annotations.NullMarked;
