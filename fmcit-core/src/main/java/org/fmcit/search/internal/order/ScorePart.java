package org.fmcit.search.internal.order;

/** The parts of the order search's score that can be switched off, to see what each is worth. */
public enum ScorePart {
  /** The increasing transformation of a numeric column. */
  BEND,
  /** A numeric parent's features beyond its value. */
  CURVES,
  /** The terms of pairs of parents. */
  PRODUCTS,
  /** The terms that set the noise's spread. */
  SPREAD,
  /** The logistic model, without which a category has no numeric parent. */
  LOGISTIC,
  /** The last search, among the edges found, in which the noise need not be normal. */
  NOISE
}
