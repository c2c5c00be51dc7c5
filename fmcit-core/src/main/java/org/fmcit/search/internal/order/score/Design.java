package org.fmcit.search.internal.order.score;

import java.util.Arrays;
import org.fmcit.search.internal.order.data.Block;
import org.fmcit.search.internal.order.data.Sample;
import org.fmcit.search.internal.order.data.Variable;

/** The features behind the terms of one column's regressions. */
final class Design {
  private static final int[] NO_SIZES = {};

  private final Sample sample;
  private final ScoreRules rules;
  private final int[] candidates;
  private final Variable[] variables;

  Design(Sample sample, int[] candidates, ScoreRules rules) {
    this.sample = sample;
    this.rules = rules;
    this.candidates = candidates;
    variables = Arrays.stream(candidates).mapToObj(sample::variable).toArray(Variable[]::new);
  }

  Sample sample() {
    return sample;
  }

  ScoreRules rules() {
    return rules;
  }

  Variable candidate(int place) {
    return variables[place];
  }

  Block block(int term) {
    return Term.isPair(term)
        ? sample.product(candidates[Term.first(term)], candidates[Term.second(term)])
        : variables[Term.first(term)].basis();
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
