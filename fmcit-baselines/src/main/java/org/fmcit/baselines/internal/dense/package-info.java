/** Dense double-precision algebra on the Vector API, with a plain Java twin. Not API. */
@NullMarked
package org.fmcit.baselines.internal.dense;

import org.jspecify.annotations.NullMarked;
