/** The stages that remove edges by tests: PC-stable, GPC and Possible-D-Sep. */
@NullMarked
package org.fmcit.search.internal.skeleton;

import org.jspecify.annotations.NullMarked;
