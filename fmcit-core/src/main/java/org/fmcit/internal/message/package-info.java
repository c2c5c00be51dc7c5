/** What the user is told: the road of warnings, the ways out that messages name, and quoting. */
@NullMarked
package org.fmcit.internal.message;

import org.jspecify.annotations.NullMarked;
