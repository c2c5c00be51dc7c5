/** The default test: conditional flows run backwards, and a test on the noise that they recover. */
@NullMarked
package org.fmcit.latent;

import org.jspecify.annotations.NullMarked;
