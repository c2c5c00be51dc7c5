/** Columns in the forms that the models of the default tests read. */
@NullMarked
package org.fmcit.internal.residual.coding;

import org.jspecify.annotations.NullMarked;
