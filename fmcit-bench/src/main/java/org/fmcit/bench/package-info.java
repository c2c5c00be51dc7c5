/**
 * Experiments from YAML files. A {@link org.fmcit.bench.Config} becomes seeded jobs, a {@link
 * org.fmcit.job.JobRunner} runs them, and {@link org.fmcit.bench.Bench} stores each outcome and
 * writes the tables and plots.
 */
@NullMarked
package org.fmcit.bench;

import org.jspecify.annotations.NullMarked;
