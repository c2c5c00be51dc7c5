/** The fast additive test that screens the default search. */
@NullMarked
package org.fmcit.basis;

import org.jspecify.annotations.NullMarked;
