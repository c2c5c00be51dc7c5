package org.fmcit.opencl;

import java.util.HashMap;
import java.util.Map;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.cl_command_queue;
import org.jocl.cl_mem;

/**
 * A queue of commands that run in order, with kernel objects of its own. OpenCL does not let
 * threads share a kernel's arguments, so a lane has one user at a time.
 */
final class Lane implements AutoCloseable {
  private final Device device;
  private final cl_command_queue queue;
  private final Map<Key, Kernel> kernels = new HashMap<>();

  private record Key(String name, boolean localTiles) {}

  @SuppressWarnings("deprecation") // Its successor needs OpenCL 2.0.
  Lane(Device device) {
    this.device = device;
    queue =
        device.create(
            status -> CL.clCreateCommandQueue(device.context(), device.hardware().id(), 0, status));
  }

  Kernel kernel(String name, boolean localTiles) {
    return kernels.computeIfAbsent(
        new Key(name, localTiles), key -> new Kernel(device, queue, name, localTiles));
  }

  void clear(cl_mem buffer, long length) {
    Pointer zero = Pointer.to(new float[1]);
    device.check(
        CL.clEnqueueFillBuffer(
            queue, buffer, zero, Float.BYTES, 0, length * Float.BYTES, 0, null, null));
  }

  /** Replaces the start of a buffer. */
  void write(cl_mem buffer, float[] values, int length) {
    long bytes = (long) length * Float.BYTES;
    finish();
    device.check(
        CL.clEnqueueWriteBuffer(queue, buffer, true, 0, bytes, Pointer.to(values), 0, null, null));
    device.countSent(bytes);
  }

  float[] read(cl_mem buffer, int from, int length) {
    float[] values = new float[length];
    long offset = (long) from * Float.BYTES;
    long bytes = (long) length * Float.BYTES;
    finish();
    device.check(
        CL.clEnqueueReadBuffer(
            queue, buffer, true, offset, bytes, Pointer.to(values), 0, null, null));
    device.countReceived(bytes);
    return values;
  }

  /**
   * Waits for all commands. A transfer does so first, because it pins a Java array, and while it
   * waited no thread could collect garbage.
   */
  void finish() {
    device.check(CL.clFinish(queue));
  }

  /** Gives the lane back, unless its queue has failed. */
  @Override
  public void close() {
    if (CL.clFinish(queue) == CL.CL_SUCCESS) {
      device.takeBack(this);
    } else {
      kernels.values().forEach(Kernel::release);
      CL.clReleaseCommandQueue(queue);
    }
  }
}
