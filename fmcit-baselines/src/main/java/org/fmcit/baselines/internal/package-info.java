/** Numerics shared by the baselines. They are not API and may change in any release. */
@NullMarked
package org.fmcit.baselines.internal;

import org.jspecify.annotations.NullMarked;
