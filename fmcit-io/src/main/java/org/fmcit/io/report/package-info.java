/** What a search hands to its user: the edge list, the report and the output folder. */
@NullMarked
package org.fmcit.io.report;

import org.jspecify.annotations.NullMarked;
