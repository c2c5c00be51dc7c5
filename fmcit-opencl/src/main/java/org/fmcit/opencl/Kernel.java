package org.fmcit.opencl;

import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_command_queue;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jocl.cl_program;
import org.jspecify.annotations.Nullable;

/** A kernel on one {@link Lane}. Give it all its arguments in order, and then launch it. */
final class Kernel {
  /** Four warps or two wavefronts: enough for a layer of 256 on a tile that fits in 48 KB. */
  private static final int WANTED_GROUP_SIZE = 128;

  /** Room for a driver to align the tile. */
  private static final int LOCAL_MARGIN = 256;

  private final Device device;
  private final cl_command_queue queue;
  private final cl_kernel kernel;
  private final int groupSize;
  private final long freeLocalMemory;
  private int nextArgument;

  Kernel(Device device, cl_command_queue queue, String name, boolean localTiles) {
    this.device = device;
    this.queue = queue;
    cl_program program = device.programs().get(localTiles);
    kernel = device.create(status -> CL.clCreateKernel(program, name, status));
    Limits limits = device.limits();
    // A kernel that needs many registers allows a smaller group than its device does.
    long allowed = Math.min(limits.groupSize(), info(CL.CL_KERNEL_WORK_GROUP_SIZE, Sizeof.size_t));
    groupSize = (int) Math.min(WANTED_GROUP_SIZE, allowed);
    freeLocalMemory =
        limits.localMemory() - info(CL.CL_KERNEL_LOCAL_MEM_SIZE, Sizeof.cl_ulong) - LOCAL_MARGIN;
  }

  private long info(int name, int size) {
    long[] value = {0};
    device.check(
        CL.clGetKernelWorkGroupInfo(
            kernel, device.hardware().id(), name, size, Pointer.to(value), null));
    return value[0];
  }

  int groupSize() {
    return groupSize;
  }

  /** The bytes that a tile may take. */
  long freeLocalMemory() {
    return freeLocalMemory;
  }

  Kernel with(cl_mem... buffers) {
    for (cl_mem buffer : buffers) {
      set(Sizeof.cl_mem, Pointer.to(buffer));
    }
    return this;
  }

  Kernel withInts(int... values) {
    for (int value : values) {
      set(Sizeof.cl_int, Pointer.to(new int[] {value}));
    }
    return this;
  }

  Kernel withFloats(float... values) {
    for (float value : values) {
      set(Sizeof.cl_float, Pointer.to(new float[] {value}));
    }
    return this;
  }

  /** The last arguments of a kernel that works on tiles. Local tiles do not use the scratch. */
  Kernel withTiles(Tiling tiling, cl_mem scratch) {
    withInts(tiling.bands(), tiling.pitch(), tiling.widest());
    if (!tiling.local()) {
      return with(scratch);
    }
    set(tiling.floats() * Float.BYTES, null);
    return this;
  }

  private void set(long size, @Nullable Pointer value) {
    int index = nextArgument;
    // A failure must not shift the arguments of the lane's next user.
    nextArgument = 0;
    device.check(CL.clSetKernelArg(kernel, index, size, value));
    nextArgument = index + 1;
  }

  void launchGroups(int groups) {
    nextArgument = 0;
    long[] global = {(long) groups * groupSize};
    long[] local = {groupSize};
    device.check(CL.clEnqueueNDRangeKernel(queue, kernel, 1, null, global, local, 0, null, null));
    // Start now, and not when the host next waits.
    device.check(CL.clFlush(queue));
    device.countLaunch();
  }

  /** Launches whole groups, so the kernel must ignore the items beyond these. */
  void launchItems(int items) {
    launchGroups(Layout.ceilDiv(items, groupSize));
  }

  void release() {
    CL.clReleaseKernel(kernel);
  }
}
