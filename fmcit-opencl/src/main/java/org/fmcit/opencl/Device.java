package org.fmcit.opencl;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import org.fmcit.InputException;
import org.fmcit.backend.Traffic;
import org.jocl.CL;
import org.jocl.cl_context;
import org.jocl.cl_context_properties;
import org.jocl.cl_device_id;

/** An open device, safe for several threads. It stays open until the process ends. */
final class Device {
  private final Hardware hardware;
  private final cl_context context;
  private final Programs programs;
  private final Memory memory;
  private final Deque<Lane> idle = new ConcurrentLinkedDeque<>();
  private final LongAdder launches = new LongAdder();
  private final LongAdder sent = new LongAdder();
  private final LongAdder received = new LongAdder();

  Device(Hardware hardware) {
    this.hardware = hardware;
    cl_context_properties properties = new cl_context_properties();
    properties.addProperty(CL.CL_CONTEXT_PLATFORM, hardware.platform());
    cl_device_id[] ids = {hardware.id()};
    int[] status = {0};
    context = CL.clCreateContext(properties, 1, ids, null, null, status);
    if (status[0] != CL.CL_SUCCESS) {
      throw new InputException(
          "The OpenCL device '"
              + hardware.name()
              + "' cannot be opened ("
              + CL.stringFor_errorCode(status[0])
              + "). Another program may hold it or its memory. Choose another device, "
              + Drivers.WAY_OUT);
    }
    programs = new Programs(this);
    memory = new Memory(this);
  }

  Hardware hardware() {
    return hardware;
  }

  Limits limits() {
    return hardware.limits();
  }

  cl_context context() {
    return context;
  }

  Programs programs() {
    return programs;
  }

  Memory memory() {
    return memory;
  }

  /** A lane that nobody else uses until it is closed. */
  Lane borrowLane() {
    Lane lane = idle.pollFirst();
    return lane == null ? new Lane(this) : lane;
  }

  void takeBack(Lane lane) {
    idle.addFirst(lane);
  }

  void countLaunch() {
    launches.increment();
  }

  void countSent(long bytes) {
    sent.add(bytes);
  }

  void countReceived(long bytes) {
    received.add(bytes);
  }

  Traffic traffic() {
    return new Traffic(launches.sum(), sent.sum(), received.sum());
  }

  /** The result of a call that writes its status into an array. */
  <T> T create(Function<int[], T> call) {
    int[] status = {0};
    T created = call.apply(status);
    check(status[0]);
    return created;
  }

  /** Some drivers allocate on first use, so any call may find that memory is short. */
  void check(int status) {
    switch (status) {
      case CL.CL_SUCCESS -> {}
      case CL.CL_MEM_OBJECT_ALLOCATION_FAILURE, CL.CL_OUT_OF_RESOURCES, CL.CL_OUT_OF_HOST_MEMORY ->
          throw tooLittleMemory("its driver reports " + CL.stringFor_errorCode(status));
      default ->
          throw new IllegalStateException(
              "OpenCL reports " + CL.stringFor_errorCode(status) + " on " + hardware);
    }
  }

  InputException tooLittleMemory(String detail) {
    return new InputException(
        "The OpenCL device '"
            + hardware.name()
            + "' has too little memory: "
            + detail
            + ". Close other programs on it, use fewer threads or a smaller width, "
            + Drivers.WAY_OUT);
  }
}
