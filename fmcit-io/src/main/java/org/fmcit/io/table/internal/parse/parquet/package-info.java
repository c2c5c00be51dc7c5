/**
 * From Parquet files to cells. Apache's parquet-java parses the metadata and decodes the values;
 * the layout of a file is walked here, since its own reader needs Hadoop. Not API: it may change in
 * any release.
 */
@NullMarked
package org.fmcit.io.table.internal.parse.parquet;

import org.jspecify.annotations.NullMarked;
