/** The hook for the command line. Not API: it may change in any release. */
@NullMarked
package org.fmcit.spark.internal;

import org.jspecify.annotations.NullMarked;
