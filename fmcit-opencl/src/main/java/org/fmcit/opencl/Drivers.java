package org.fmcit.opencl;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.fmcit.InputException;
import org.fmcit.internal.message.Remedy;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;

/** Asks the installed drivers for their devices. */
final class Drivers {
  static final String WAY_OUT = "or use " + Remedy.BACKEND.of("auto") + ". See docs/gpu.md.";

  private static final String NO_DRIVER =
      "No OpenCL driver is installed. Install your card's driver with its OpenCL part, " + WAY_OUT;

  private Drivers() {}

  /**
   * The devices of all drivers, usable or not.
   *
   * @throws InputException if there is no driver
   */
  static List<Hardware> devices() {
    List<Hardware> found = new ArrayList<>();
    for (cl_platform_id platform : platforms()) {
      int[] count = {0};
      // A driver whose card is absent fails here, and must not hide the others.
      if (CL.clGetDeviceIDs(platform, CL.CL_DEVICE_TYPE_ALL, 0, null, count) != CL.CL_SUCCESS
          || count[0] == 0) {
        continue;
      }
      cl_device_id[] ids = new cl_device_id[count[0]];
      check(CL.clGetDeviceIDs(platform, CL.CL_DEVICE_TYPE_ALL, ids.length, ids, null));
      for (cl_device_id id : ids) {
        found.add(describe(platform, id));
      }
    }
    return List.copyOf(found);
  }

  private static cl_platform_id[] platforms() {
    int[] count = {0};
    try {
      if (CL.clGetPlatformIDs(0, null, count) != CL.CL_SUCCESS || count[0] == 0) {
        throw new InputException(NO_DRIVER);
      }
    } catch (LinkageError e) {
      throw unloaded(e);
    }
    cl_platform_id[] platforms = new cl_platform_id[count[0]];
    check(CL.clGetPlatformIDs(platforms.length, platforms, null));
    return platforms;
  }

  /** JOCL loads its own native library, and that one the system's OpenCL library. */
  static InputException unloaded(LinkageError failure) {
    if (String.valueOf(failure.getMessage()).contains("Implementation library")) {
      return new InputException(NO_DRIVER, failure);
    }
    return new InputException(
        "OpenCL cannot be loaded. It needs a driver, JOCL's jar on the class path, and a temporary"
            + " folder from which programs may run (java.io.tmpdir). Check those, "
            + WAY_OUT,
        failure);
  }

  private static Hardware describe(cl_platform_id platform, cl_device_id id) {
    ByteBuffer sizes = info(id, CL.CL_DEVICE_MAX_WORK_ITEM_SIZES);
    long widest = Sizeof.size_t == Long.BYTES ? sizes.getLong() : sizes.getInt();
    Limits limits =
        new Limits(
            (int) number(id, CL.CL_DEVICE_MAX_COMPUTE_UNITS),
            number(id, CL.CL_DEVICE_GLOBAL_MEM_SIZE),
            number(id, CL.CL_DEVICE_MAX_MEM_ALLOC_SIZE),
            number(id, CL.CL_DEVICE_LOCAL_MEM_SIZE),
            (int) Math.min(widest, number(id, CL.CL_DEVICE_MAX_WORK_GROUP_SIZE)),
            Limits.LAUNCH_WORK);
    String driver = text(id, CL.CL_DEVICE_VENDOR) + ", driver " + text(id, CL.CL_DRIVER_VERSION);
    return new Hardware(
        platform, id, text(id, CL.CL_DEVICE_NAME), driver, kind(id), limits, obstacle(id));
  }

  @SuppressWarnings("deprecation") // Only since OpenCL 2.0, whose drivers still answer.
  private static Hardware.Kind kind(cl_device_id id) {
    long type = number(id, CL.CL_DEVICE_TYPE);
    if ((type & CL.CL_DEVICE_TYPE_GPU) == 0) {
      return (type & CL.CL_DEVICE_TYPE_CPU) == 0
          ? Hardware.Kind.ACCELERATOR
          : Hardware.Kind.PROCESSOR;
    }
    int[] shared = {0};
    // A driver that does not answer leaves the zero.
    CL.clGetDeviceInfo(
        id, CL.CL_DEVICE_HOST_UNIFIED_MEMORY, Sizeof.cl_int, Pointer.to(shared), null);
    return shared[0] == 0 ? Hardware.Kind.GPU : Hardware.Kind.INTEGRATED_GPU;
  }

  private static String obstacle(cl_device_id id) {
    if (text(id, CL.CL_DEVICE_VERSION).matches("OpenCL 1\\.[01]\\b.*")) {
      return "its driver is older than OpenCL 1.2";
    }
    if (number(id, CL.CL_DEVICE_AVAILABLE) == 0) {
      return "it is not available";
    }
    if (number(id, CL.CL_DEVICE_COMPILER_AVAILABLE) == 0) {
      return "its driver has no compiler";
    }
    boolean hasLongs =
        text(id, CL.CL_DEVICE_PROFILE).equals("FULL_PROFILE")
            || text(id, CL.CL_DEVICE_EXTENSIONS).contains("cles_khr_int64");
    return hasLongs ? "" : "it has no 64-bit integers";
  }

  private static ByteBuffer info(cl_device_id id, int name) {
    long[] size = {0};
    check(CL.clGetDeviceInfo(id, name, 0, null, size));
    byte[] bytes = new byte[(int) size[0]];
    check(CL.clGetDeviceInfo(id, name, bytes.length, Pointer.to(bytes), null));
    return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
  }

  static long number(cl_device_id id, int name) {
    ByteBuffer bytes = info(id, name);
    return bytes.capacity() == Long.BYTES ? bytes.getLong() : bytes.getInt();
  }

  private static String text(cl_device_id id, int name) {
    return new String(info(id, name).array(), StandardCharsets.UTF_8).trim();
  }

  private static void check(int status) {
    if (status != CL.CL_SUCCESS) {
      throw new InputException(
          "An OpenCL driver does not describe its devices ("
              + CL.stringFor_errorCode(status)
              + "). Reinstall it, "
              + WAY_OUT);
    }
  }
}
