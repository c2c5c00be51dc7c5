package org.fmcit;

import java.util.List;

/**
 * A column that is a function of others, up to rounding. Given them it cannot vary, so it seems
 * independent of everything, and that is no evidence against an edge.
 *
 * @param column the name of the column that is determined
 * @param by the names of the columns that determine it together
 */
public record Determination(String column, List<String> by) {
  public Determination {
    by = List.copyOf(by);
  }
}
