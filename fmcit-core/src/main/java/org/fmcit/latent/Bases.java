package org.fmcit.latent;

import java.util.List;
import org.fmcit.internal.BoundedCache;
import org.fmcit.internal.linalg.Algebra;
import org.fmcit.internal.residual.ResidualTest.Side;
import org.fmcit.internal.residual.coding.CodedTable;
import org.fmcit.internal.residual.model.Base;

/** The regressions of a table's columns on sets, which training and solving both read. */
final class Bases {
  private final CodedTable table;
  private final Algebra algebra;
  private final BoundedCache<Side, Base> cache;

  Bases(CodedTable table, Algebra algebra) {
    this.algebra = algebra;
    this.table = table;
    cache = new BoundedCache<>((long) Base.BYTES_PER_ROW * table.rows());
  }

  CodedTable table() {
    return table;
  }

  Base of(int column, List<Integer> set) {
    return cache.get(
        new Side(column, set),
        side ->
            Base.fit(
                table.column(column).target(), table.conditions(set), table.quantiles(), algebra));
  }
}
