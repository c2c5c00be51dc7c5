package org.fmcit.search.internal.order.score;

/** What a model pays for its parts, in log-likelihood. */
final class Charges {
  // A term's later coefficients cost this share of its first: choosing the term is paid for once.
  static final double LATER_SHARE = 1;

  // Wider tables offer more chances of a false edge, so beyond this width a parent costs more.
  static final double FREE_COLUMNS = 10;
  static final double EDGE = 1;

  private final double coefficient;
  private final double parent;

  Charges(double penalty, int rows, int columns) {
    coefficient = penalty * Math.log(rows) / 2;
    parent = EDGE * Math.max(0, Math.log(columns / FREE_COLUMNS));
  }

  double coefficient() {
    return coefficient;
  }

  double term(int coefficients) {
    return coefficients == 0 ? 0 : coefficient * (1 + LATER_SHARE * (coefficients - 1));
  }

  /** The charge for terms each of whose features has this many coefficients. */
  double terms(Terms terms, int perFeature) {
    double sum = 0;
    for (int i = 0; i < terms.count(); i++) {
      sum += term(perFeature * Term.size(terms.get(i)));
    }
    return sum;
  }

  /** The charge for having these parents, whatever their terms. */
  double parents(long bits) {
    return parent * Long.bitCount(bits);
  }
}
