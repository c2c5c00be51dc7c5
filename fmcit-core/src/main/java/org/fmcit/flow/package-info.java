/** FMCIT as published: one joint flow, Picard-RePaint imputation and a randomisation test. */
@NullMarked
package org.fmcit.flow;

import org.jspecify.annotations.NullMarked;
