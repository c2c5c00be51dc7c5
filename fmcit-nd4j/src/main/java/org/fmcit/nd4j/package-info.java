/** The backend on ND4J, for a processor or a CUDA card. Select it by the name {@code nd4j}. */
@NullMarked
package org.fmcit.nd4j;

import org.jspecify.annotations.NullMarked;
