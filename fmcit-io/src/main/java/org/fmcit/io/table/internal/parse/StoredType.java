package org.fmcit.io.table.internal.parse;

import java.util.List;

/**
 * What a file with types says about a column, beyond what its cells show.
 *
 * @param text whether the cells are stored as text
 * @param order the levels of ordered categories from lowest to highest, or none if the file does
 *     not hold them
 */
public record StoredType(Kind kind, boolean text, List<String> order) {
  public static final StoredType UNSTATED = new StoredType(Kind.VALUES, false, List.of());

  /** The meaning of the cells. */
  public enum Kind {
    VALUES,
    CATEGORIES,
    ORDERED,
    /** Whole numbers that count months, quarters or the like. */
    PERIODS
  }

  public boolean isCategories() {
    return kind == Kind.CATEGORIES || kind == Kind.ORDERED;
  }
}
