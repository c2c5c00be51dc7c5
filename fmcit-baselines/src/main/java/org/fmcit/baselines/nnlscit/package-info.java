/** NNLSCIT: a classifier statistic, resampled from nearest neighbours. */
@NullMarked
package org.fmcit.baselines.nnlscit;

import org.jspecify.annotations.NullMarked;
