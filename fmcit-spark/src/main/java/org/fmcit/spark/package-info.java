/** Runs the jobs of grids and bootstraps on Apache Spark. Start from {@code SparkRunner}. */
@NullMarked
package org.fmcit.spark;

import org.jspecify.annotations.NullMarked;
