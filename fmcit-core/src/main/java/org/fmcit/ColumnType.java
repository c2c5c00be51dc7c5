package org.fmcit;

/** What the values of a column mean. */
public enum ColumnType {
  /** Measurements and counts. */
  NUMERIC,
  /** Levels that have an order. */
  ORDINAL,
  /** Levels without an order, booleans included. */
  CATEGORICAL
}
