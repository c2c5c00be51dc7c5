package org.fmcit.search;

/** The values of the setting {@code search}. docs/search.md says which to use when. */
public enum SearchKind {
  /** PC-stable with a cheap screen, then the main test within a budget (Zhao et al.). */
  GPC,
  /** PC-stable with the main test alone (Colombo and Maathuis 2014). */
  PC,
  /** FCI, which allows for hidden common causes (Spirtes, Meek and Richardson 1995). */
  FCI,
  /**
   * A score finds the best order of the columns (Andrews et al. 2023), and the main test confirms
   * each edge of its DAG.
   */
  ORDER
}
