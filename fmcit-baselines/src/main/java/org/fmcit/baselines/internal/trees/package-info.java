/** Gradient-boosted trees, in Java or through XGBoost. They are not API. */
@NullMarked
package org.fmcit.baselines.internal.trees;

import org.jspecify.annotations.NullMarked;
