/** The fmcit command. Its interface is the command line; these classes are not API. */
@NullMarked
package org.fmcit.cli;

import org.jspecify.annotations.NullMarked;
