package org.fmcit.search.internal.order.score;

import java.util.Arrays;
import org.fmcit.search.internal.order.data.Block;
import org.fmcit.search.internal.order.data.Sample;
import org.fmcit.search.internal.order.data.Variable;
import org.jspecify.annotations.Nullable;

/** The features behind the terms of one column's models, and their charges. */
final class Design {
  private static final int[] NO_SIZES = {};

  private final Sample sample;
  private final ScoreRules rules;
  private final Charges charges;
  private final int[] candidates;
  private final Variable[] variables;
  private final @Nullable Block[] products;

  Design(Sample sample, int[] candidates, ScoreRules rules) {
    this.sample = sample;
    this.rules = rules;
    charges = new Charges(rules.penalty(), sample.rows(), sample.columns());
    this.candidates = candidates;
    products = new Block[candidates.length * (candidates.length - 1) / 2];
    variables = Arrays.stream(candidates).mapToObj(sample::variable).toArray(Variable[]::new);
  }

  Sample sample() {
    return sample;
  }

  Charges charges() {
    return charges;
  }

  ScoreRules rules() {
    return rules;
  }

  /** Every candidate, as bits. */
  long all() {
    return candidates.length == 0 ? 0 : -1L >>> (Long.SIZE - candidates.length);
  }

  Variable candidate(int place) {
    return variables[place];
  }

  /** The number of other scales on which a candidate may enter. */
  int otherScales(int place) {
    return rules.curves() ? variables[place].otherScales().length : 0;
  }

  Block block(int term) {
    int first = Term.first(term);
    int second = Term.second(term);
    if (Term.isRescaled(term)) {
      return variables[first].otherScales()[Term.scale(term)];
    }
    if (first == second) {
      return variables[first].basis();
    }
    int at = second * (second - 1) / 2 + first;
    Block known = products[at];
    if (known == null) {
      known = sample.product(candidates[first], candidates[second]);
      products[at] = known;
    }
    return known;
  }

  int[] sizes(int term) {
    if (Term.isPair(term)) {
      return rules.products() ? block(term).sizes() : NO_SIZES;
    }
    int[] sizes = block(term).sizes();
    boolean straightOnly = !rules.curves() && variables[Term.first(term)].isAmount();
    return straightOnly ? Arrays.copyOf(sizes, 1) : sizes;
  }
}
