package org.fmcit.internal.residual.coding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fmcit.internal.Vectors;

/**
 * The conditions of a query, sorted by how a model holds them fixed. Factors are crossed into cells
 * as far as the rows allow, which is exact for any interaction between them; the others act
 * additively.
 *
 * @param cells the combinations of the crossed factors; one cell if there is none
 * @param crossed those factors, one by one
 * @param wide the other factors that have too many levels for indicators
 * @param indicators those of the remaining unordered factors
 * @param covariates the remaining ordered columns
 */
public record ConditionSet(
    Partition cells,
    List<Partition> crossed,
    List<Partition> wide,
    List<float[]> indicators,
    List<Covariate> covariates) {
  /** Each cell costs one row's worth of evidence. */
  private static final int FEWEST_ROWS_PER_CELL = 4;

  /** Unordered factors may cost more, since no other term holds their interactions. */
  private static final int FEWEST_ROWS_PER_UNORDERED_CELL = 2;

  static ConditionSet of(int rows, List<CodedColumn> columns) {
    Partition cells = Partition.whole(rows);
    List<Partition> crossed = new ArrayList<>();
    List<Partition> wide = new ArrayList<>();
    List<float[]> indicators = new ArrayList<>();
    List<Covariate> covariates = new ArrayList<>();
    List<CodedColumn> widestFirst = new ArrayList<>(columns);
    widestFirst.sort(
        Comparator.comparing(CodedColumn::isOrdered)
            .thenComparingInt(column -> column.isFactor() ? -column.classes().size() : 0));
    for (CodedColumn column : widestFirst) {
      if (column.isFactor()) {
        Partition finer = crossed.isEmpty() ? column.classes() : cells.cross(column.classes());
        boolean first = crossed.isEmpty() && !column.isOrdered();
        int fewest = column.isOrdered() ? FEWEST_ROWS_PER_CELL : FEWEST_ROWS_PER_UNORDERED_CELL;
        if (first || finer.size() <= Math.max(cells.size(), rows / fewest)) {
          cells = finer;
          crossed.add(column.classes());
          continue;
        }
      }
      if (column.isOrdered()) {
        covariates.add(column.covariate());
      } else if (column.classes().size() <= CodedColumn.FEW_VALUES) {
        indicators.addAll(column.inputs());
      } else {
        wide.add(column.classes());
      }
    }
    return new ConditionSet(cells, crossed, wide, indicators, covariates);
  }

  public int rows() {
    return cells.codes().length;
  }

  /** Whether the cells hold every condition fixed, so that no model is needed. */
  public boolean isStratified() {
    return wide.isEmpty() && indicators.isEmpty() && covariates.isEmpty();
  }

  /** The terms that every fit on this set has. */
  public List<float[]> lines() {
    List<float[]> lines = new ArrayList<>(indicators);
    covariates.forEach(covariate -> lines.addAll(covariate.lines()));
    return lines;
  }

  /** The factors that are held fixed by their means, without the other conditions. */
  public ConditionSet meansOnly() {
    return new ConditionSet(cells, crossed, wide, List.of(), List.of());
  }

  /** The other conditions, without those factors. */
  public ConditionSet withoutMeans() {
    return new ConditionSet(Partition.whole(rows()), List.of(), List.of(), indicators, covariates);
  }

  /** The number of the factors' means. */
  public int meanCount() {
    return cells.size() + wide.stream().mapToInt(Partition::size).sum();
  }

  /** The same conditions on some of the rows. */
  public ConditionSet select(int[] rows) {
    return new ConditionSet(
        cells.select(rows),
        crossed.stream().map(factor -> factor.select(rows)).toList(),
        wide.stream().map(factor -> factor.select(rows)).toList(),
        indicators.stream().map(column -> Vectors.select(column, rows)).toList(),
        covariates.stream().map(covariate -> covariate.select(rows)).toList());
  }
}
