/** CDCIT: a classifier statistic, resampled from a conditional diffusion model. */
@NullMarked
package org.fmcit.baselines.cdcit;

import org.jspecify.annotations.NullMarked;
