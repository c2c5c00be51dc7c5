/** What the baselines share. It is not API and may change in any release. */
@NullMarked
package org.fmcit.baselines.internal;

import org.jspecify.annotations.NullMarked;
