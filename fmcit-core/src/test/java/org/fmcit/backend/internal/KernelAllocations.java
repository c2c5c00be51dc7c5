package org.fmcit.backend.internal;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fmcit.internal.linalg.Product;
import org.fmcit.internal.linalg.Routines;
import org.fmcit.internal.linalg.TallTiles;
import org.fmcit.internal.linalg.WideTiles;

/** A program that prints the bytes that each vector kernel allocates once it is compiled. */
final class KernelAllocations {
  private static final int CALLS = 100;
  private static final int MOST_ROUNDS = 50;

  private KernelAllocations() {}

  public static void main(String[] arguments) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    kernels()
        .forEach(
            (name, kernel) -> {
              long bytes = -1;
              for (int round = 0; round < MOST_ROUNDS && bytes != 0; round++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                for (int call = 0; call < CALLS; call++) {
                  kernel.run();
                }
                bytes = threads.getCurrentThreadAllocatedBytes() - before;
              }
              System.out.println(name + ": " + bytes + " bytes");
            });
  }

  /** Twelve rows and three vectors of columns reach every tile that this processor uses. */
  static Map<String, Runnable> kernels() {
    Kernels kernels = new VectorKernels();
    Routines routines = kernels.algebra().routines();
    int columns = 3 * kernels.lanes();
    float[] a = new float[1024];
    float[] b = new float[1024];
    float[] c = new float[1024];
    float[][] pair = {a, b};
    double[] x = new double[256];
    double[] y = new double[256];
    double[][] points = {x, x};
    int[] counters = new int[64];
    Product alongRows = new Product(12, columns, 4, 4, 1, columns, columns);
    Product downColumns = new Product(12, columns, 4, 1, 12, columns, columns);
    PackedLayer layer = new PackedLayer(4, 12, a, a);
    Map<String, Runnable> all = new LinkedHashMap<>();
    all.put("along rows", () -> routines.multiply(alongRows, a, b, c));
    all.put("down columns", () -> routines.multiply(downColumns, a, b, c));
    all.put("dots", () -> kernels.algebra().dots(pair, 0, 2, pair, 0, 2, 32, y));
    all.put("wide dots", () -> WideTiles.runIfUsed(routines, a, y));
    all.put("layer", () -> kernels.layer(layer, a, 0, true, b, c));
    all.put("tall tiles", () -> TallTiles.runBoth(a, b, c));
    all.put("tall layer", () -> VectorTallLayer.apply(a, 0, 4, b, a, 0, 0, c, 0));
    all.put("silu", () -> kernels.silu(b, c, 0, 64));
    all.put("normal", () -> kernels.normal(1, counters, 0, c));
    all.put("tile", () -> routines.tile(4, x, 0, x, 0, y));
    all.put("add tile", () -> routines.addTile(1, x, y, 0, 16));
    all.put("add rows", () -> routines.addRows(x, 2, x, 0, 64, y, 0, 64));
    all.put("distances", () -> routines.squaredDistances(points, 0, 0, 64, y, 0));
    all.put("exp", () -> routines.exp(-1, y, 0, 32));
    all.put("cosine", () -> routines.cosineOfTurns(y));
    return all;
  }
}
