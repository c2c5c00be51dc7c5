package org.fmcit.opencl;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fmcit.backend.Optimizer;
import org.fmcit.backend.internal.AdamStep;
import org.fmcit.backend.internal.JavaBackend;
import org.fmcit.backend.internal.NoiseConstants;
import org.fmcit.internal.Lazy;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.cl_device_id;
import org.jocl.cl_program;

/** Compiles the kernels on first use: once for tiles in local memory, and once for larger ones. */
final class Programs {
  private static final List<String> FILES = List.of("tile.cl", "noise.cl", "sample.cl", "train.cl");

  /** No option that relaxes the arithmetic: the noise and the NaN of a divergence depend on it. */
  private static final String OPTIONS = "-cl-std=CL1.2 -w";

  private final Device device;
  private final Lazy<cl_program> local = new Lazy<>(() -> build(OPTIONS));
  private final Lazy<cl_program> global =
      new Lazy<>(() -> build(OPTIONS + " -D TILES_IN_GLOBAL_MEMORY"));

  Programs(Device device) {
    this.device = device;
  }

  cl_program get(boolean localTiles) {
    return localTiles ? local.get() : global.get();
  }

  private cl_program build(String options) {
    String[] source = {
      constants() + FILES.stream().map(Programs::read).collect(Collectors.joining())
    };
    cl_program program =
        device.create(
            status -> CL.clCreateProgramWithSource(device.context(), 1, source, null, status));
    cl_device_id[] ids = {device.hardware().id()};
    String exact = dividesExactly() ? " -cl-fp32-correctly-rounded-divide-sqrt" : "";
    int status = CL.clBuildProgram(program, 1, ids, options + exact, null, null);
    if (status != CL.CL_SUCCESS) {
      String log = log(program);
      CL.clReleaseProgram(program);
      if (status == CL.CL_BUILD_PROGRAM_FAILURE) {
        throw new IllegalStateException(
            "The kernels do not compile for " + device.hardware() + ":\n" + log);
      }
      device.check(status);
    }
    return program;
  }

  boolean dividesExactly() {
    long abilities = Drivers.number(device.hardware().id(), CL.CL_DEVICE_SINGLE_FP_CONFIG);
    return (abilities & CL.CL_FP_CORRECTLY_ROUNDED_DIVIDE_SQRT) != 0;
  }

  private String log(cl_program program) {
    cl_device_id id = device.hardware().id();
    long[] size = {0};
    CL.clGetProgramBuildInfo(program, id, CL.CL_PROGRAM_BUILD_LOG, 0, null, size);
    byte[] text = new byte[(int) size[0] + 1];
    CL.clGetProgramBuildInfo(
        program, id, CL.CL_PROGRAM_BUILD_LOG, text.length, Pointer.to(text), null);
    return new String(text, StandardCharsets.UTF_8).trim();
  }

  private static String constants() {
    return define("NOISE_MIX1", Integer.toUnsignedString(NoiseConstants.MIX1) + "U")
        + define("NOISE_MIX2", Integer.toUnsignedString(NoiseConstants.MIX2) + "U")
        + define("NOISE_HALF_STEP", literals(NoiseConstants.HALF_STEP))
        + define("NOISE_LOG2", literals(NoiseConstants.log2()))
        + define("NOISE_QUANTILE", literals(NoiseConstants.quantile()))
        + define("ADAM_BETA1", literals(Optimizer.BETA1))
        + define("ADAM_BETA2", literals(Optimizer.BETA2))
        + define("ADAM_FLUSH", literals(AdamStep.FLUSH))
        + define("SUMMED_ROWS", Integer.toString(JavaBackend.SUMMED_ROWS))
        + define("NORM_PARTS", Integer.toString(OpenClTrainer.NORM_PARTS));
  }

  private static String define(String name, String value) {
    return "#define " + name + " " + value + "\n";
  }

  private static String literals(float... values) {
    return IntStream.range(0, values.length)
        .mapToObj(i -> Float.toHexString(values[i]) + "f")
        .collect(Collectors.joining(", "));
  }

  private static String read(String file) {
    try (InputStream in = Objects.requireNonNull(Programs.class.getResourceAsStream(file), file)) {
      return "#line 1 \"" + file + "\"\n" + new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
