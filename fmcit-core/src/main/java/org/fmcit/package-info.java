/** Data sets, the interface of a conditional-independence test, and the registry of tests. */
@NullMarked
package org.fmcit;

import org.jspecify.annotations.NullMarked;
