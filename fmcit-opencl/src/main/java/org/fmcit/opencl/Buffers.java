package org.fmcit.opencl;

import java.util.ArrayList;
import java.util.List;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.cl_mem;
import org.jspecify.annotations.Nullable;

/** Arrays on a device that are freed together. Their elements have four bytes. */
final class Buffers implements AutoCloseable {
  private final Device device;
  private final List<cl_mem> owned = new ArrayList<>();
  private long bytes;

  Buffers(Device device) {
    this.device = device;
  }

  /** An array with any contents. OpenCL has no empty ones. */
  cl_mem allocate(long length) {
    return create(Math.max(1, length), null);
  }

  /** An array that the lane's next command sees as zeros. */
  cl_mem zeros(long length, Lane lane) {
    cl_mem buffer = allocate(length);
    lane.clear(buffer, Math.max(1, length));
    return buffer;
  }

  /** A copy that every lane sees. */
  cl_mem upload(float[] values) {
    return values.length == 0 ? allocate(0) : create(values.length, Pointer.to(values));
  }

  cl_mem upload(int[] values) {
    return values.length == 0 ? allocate(0) : create(values.length, Pointer.to(values));
  }

  private synchronized cl_mem create(long length, @Nullable Pointer contents) {
    long size = length * Float.BYTES;
    device.memory().reserve(size);
    bytes += size;
    long flags = CL.CL_MEM_READ_WRITE | (contents == null ? 0 : CL.CL_MEM_COPY_HOST_PTR);
    cl_mem buffer =
        device.create(status -> CL.clCreateBuffer(device.context(), flags, size, contents, status));
    owned.add(buffer);
    device.countSent(contents == null ? 0 : size);
    return buffer;
  }

  /** The driver keeps an array until the commands that use it have ended. */
  @Override
  public synchronized void close() {
    owned.forEach(CL::clReleaseMemObject);
    owned.clear();
    device.memory().release(bytes);
    bytes = 0;
  }
}
