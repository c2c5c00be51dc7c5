/** Helpers shared by fmcit's modules. They are not API and may change in any release. */
@NullMarked
package org.fmcit.internal;

import org.jspecify.annotations.NullMarked;
