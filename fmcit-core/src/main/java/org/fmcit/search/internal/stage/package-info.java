/** What a stage is, and what stages share: their settings and the state of the search. */
@NullMarked
package org.fmcit.search.internal.stage;

import org.jspecify.annotations.NullMarked;
