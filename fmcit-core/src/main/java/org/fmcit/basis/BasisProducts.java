package org.fmcit.basis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.internal.BoundedCache;
import org.fmcit.internal.HeapBudget;
import org.fmcit.internal.Lazy;
import org.fmcit.internal.linalg.Algebra;

/**
 * The inner products between the functions of any two columns. Columns are packed into panels, and
 * the products of two panels are made by one matrix product when first needed.
 */
final class BasisProducts {
  private static final int PANEL_COLUMNS = 16;

  /** Sums over more rows than this go on in double precision. */
  private static final int CHUNK = 256;

  private final Algebra algebra;
  private final int rows;
  private final int[] sizes;
  private final int[] offsets;
  private final Ties[] ties;
  private final Panel[] panels;
  private final IntFunction<float[]> tiles;

  /** The functions of some columns side by side, in chunks of rows. */
  private record Panel(int width, float[][] chunks) {}

  BasisProducts(DataSet data, Context context) {
    algebra = Algebra.of(context);
    rows = data.rowCount();
    sizes = new int[data.columnCount()];
    offsets = new int[data.columnCount()];
    ties = new Ties[data.columnCount()];
    panels = new Panel[(data.columnCount() - 1) / PANEL_COLUMNS + 1];
    context.forEach(panels.length, panel -> panels[panel] = pack(data, panel));
    tiles = tileStore();
  }

  private Panel pack(DataSet data, int panel) {
    List<float[]> functions = new ArrayList<>();
    int end = Math.min(sizes.length, (panel + 1) * PANEL_COLUMNS);
    for (int column = panel * PANEL_COLUMNS; column < end; column++) {
      offsets[column] = functions.size();
      RankBasis basis = new RankBasis(data.column(column));
      ties[column] = basis.ties();
      functions.addAll(List.of(basis.functions()));
      sizes[column] = functions.size() - offsets[column];
    }
    int width = algebra.paddedWidth(Math.max(1, functions.size()));
    float[][] chunks = new float[(rows - 1) / CHUNK + 1][CHUNK * width];
    for (int f = 0; f < functions.size(); f++) {
      float[] function = functions.get(f);
      for (int row = 0; row < rows; row++) {
        chunks[row / CHUNK][row % CHUNK * width + f] = function[row];
      }
    }
    return new Panel(width, chunks);
  }

  /** Keeps every tile, without locks, if the heap budget has room for them. */
  private IntFunction<float[]> tileStore() {
    long side = PANEL_COLUMNS * RankBasis.DEGREE;
    long bytes = Float.BYTES * side * side;
    int count = panels.length * panels.length;
    if (!HeapBudget.PROCESS.tryHold(this, bytes * count / 2)) {
      BoundedCache<Integer, float[]> cache = new BoundedCache<>(bytes);
      return index -> cache.get(index, this::multiply);
    }
    List<Lazy<float[]>> all = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      int index = i;
      all.add(new Lazy<>(() -> multiply(index)));
    }
    return index -> all.get(index).get();
  }

  private float[] multiply(int index) {
    Panel a = panels[index / panels.length];
    Panel b = panels[index % panels.length];
    float[] tile = new float[a.width() * b.width()];
    double[] sums = new double[tile.length];
    for (int chunk = 0; chunk < a.chunks().length; chunk++) {
      algebra.cross(
          Math.min(CHUNK, rows - chunk * CHUNK),
          a.chunks()[chunk],
          a.width(),
          b.chunks()[chunk],
          b.width(),
          tile);
      Algebra.accumulate(tile, sums);
    }
    for (int i = 0; i < tile.length; i++) {
      tile[i] = (float) sums[i];
    }
    return tile;
  }

  Ties ties(int column) {
    return ties[column];
  }

  /** The number of functions of a column. */
  int size(int column) {
    return sizes[column];
  }

  /**
   * Copies the products of the first functions of columns a and b to {@code into[top..][left..]}.
   */
  void copy(int a, int aCount, int b, int bCount, double[][] into, int top, int left) {
    int low = Math.min(a, b) / PANEL_COLUMNS;
    int high = Math.max(a, b) / PANEL_COLUMNS;
    float[] tile = tiles.apply(low * panels.length + high);
    int aStride = a < b ? panels[high].width() : 1;
    int bStride = a < b ? 1 : panels[high].width();
    for (int i = 0; i < aCount; i++) {
      int start = (offsets[a] + i) * aStride + offsets[b] * bStride;
      for (int j = 0; j < bCount; j++) {
        into[top + i][left + j] = tile[start + j * bStride];
      }
    }
  }
}
