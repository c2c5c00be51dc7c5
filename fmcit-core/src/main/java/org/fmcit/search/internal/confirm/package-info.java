/** The stages of the order search: a score proposes a DAG, and tests confirm and explain it. */
@NullMarked
package org.fmcit.search.internal.confirm;

import org.jspecify.annotations.NullMarked;
