/** The seam between the tests and the hardware: training small networks and sampling from them. */
@NullMarked
package org.fmcit.backend;

import org.jspecify.annotations.NullMarked;
