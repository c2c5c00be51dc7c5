/** KCIT on the blocks of random partitions. */
@NullMarked
package org.fmcit.baselines.fastkci;

import org.jspecify.annotations.NullMarked;
