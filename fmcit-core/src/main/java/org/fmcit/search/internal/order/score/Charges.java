package org.fmcit.search.internal.order.score;

/** What a model pays for its parts, in log-likelihood. */
final class Charges {
  // A term's later coefficients cost this share of its first: choosing the term is paid for once.
  private static final double LATER_SHARE = 0.5;

  // A pair is chosen from many more than a single parent is.
  private static final double PAIR = 3;

  // Wider tables offer more chances of a false edge, so beyond this width a parent costs more.
  private static final double FREE_COLUMNS = 10;

  private final double coefficient;
  private final double parent;
  private final double tableParent;

  Charges(double penalty, int rows, int columns) {
    coefficient = penalty * Math.log(rows) / 2;
    tableParent = (penalty - 1) * Math.log(rows) / 2;
    parent = Math.max(0, Math.log(columns / FREE_COLUMNS));
  }

  double coefficient() {
    return coefficient;
  }

  /** A table pays about the BIC's charge by itself. Each of its parents pays the excess once. */
  double tableParent() {
    return tableParent;
  }

  /** The charge for a single parent's term. */
  double term(int coefficients) {
    return coefficients == 0 ? 0 : coefficient * (1 + LATER_SHARE * (coefficients - 1));
  }

  /** The charge for taking a term from one number of coefficients to a larger one. */
  double growth(int term, int from, int to) {
    return term(to) - term(from) + (from == 0 && Term.isPair(term) ? PAIR : 0);
  }

  /** The charge for terms each of whose features has this many coefficients. */
  double terms(Terms terms, int perFeature) {
    double sum = 0;
    for (int i = 0; i < terms.count(); i++) {
      sum += growth(terms.get(i), 0, perFeature * Term.size(terms.get(i)));
    }
    return sum;
  }

  /** The charge for having these parents, whatever their terms. */
  double parents(long bits) {
    return parent * Long.bitCount(bits);
  }
}
