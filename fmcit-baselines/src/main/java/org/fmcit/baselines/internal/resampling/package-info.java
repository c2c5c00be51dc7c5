/** What NNLSCIT and CDCIT share: the classifier statistic and its resampling. It is not API. */
@NullMarked
package org.fmcit.baselines.internal.resampling;

import org.jspecify.annotations.NullMarked;
