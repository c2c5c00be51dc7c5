/** Independent seeded jobs, such as trials and bootstrap replicates, and what runs them. */
@NullMarked
package org.fmcit.job;

import org.jspecify.annotations.NullMarked;
