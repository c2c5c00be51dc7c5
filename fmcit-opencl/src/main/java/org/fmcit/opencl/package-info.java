/**
 * The backend on OpenCL 1.2, for NVIDIA, AMD and Intel cards. Select it by the name {@code opencl}.
 * The kernels are the resources of this package.
 */
@NullMarked
package org.fmcit.opencl;

import org.jspecify.annotations.NullMarked;
