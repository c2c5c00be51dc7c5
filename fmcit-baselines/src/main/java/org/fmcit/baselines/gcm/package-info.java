/** The generalised covariance measure, with boosted trees as its regression. */
@NullMarked
package org.fmcit.baselines.gcm;

import org.jspecify.annotations.NullMarked;
