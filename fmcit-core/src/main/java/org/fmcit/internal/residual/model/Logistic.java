package org.fmcit.internal.residual.model;

import java.util.List;
import org.fmcit.internal.Vectors;
import org.fmcit.internal.linalg.Algebra;
import org.fmcit.internal.residual.coding.ConditionSet;

/**
 * The logistic regression of an event on a set, by reweighted least squares. A weak normal prior
 * keeps the odds finite where the conditions give the event away.
 */
final class Logistic {
  /** One over the prior variance of a standardised term's coefficient, among few terms. */
  private static final double RIDGE = 0.04;

  private static final double FEW_TERMS = 3;

  /** The same for the effect of a cell. */
  private static final double CELL_RIDGE = 0.25;

  private static final int MOST_ROUNDS = 4;
  private static final int MOST_STEPS = 20;
  private static final int MOST_HALVINGS = 6;

  /** A step that moves the fit by less than this, as a chi-squared, is the last. */
  private static final double SETTLED = 0.5;

  private static final float LARGEST_LOGIT = 25;
  private static final float LEAST_WEIGHT = 1e-6f;

  private final boolean[] events;
  private final Terms terms;
  private final Algebra algebra;
  private final float[] gradient;
  private final float[] weights;
  private final float[] odds;
  private float[] logits;
  private double deviance;
  private double degrees;

  Logistic(boolean[] events, ConditionSet set, Algebra algebra) {
    this.algebra = algebra;
    this.events = events;
    int rows = events.length;
    terms = new Terms(set, algebra);
    gradient = new float[rows];
    weights = new float[rows];
    odds = new float[rows];
    int count = 0;
    for (boolean event : events) {
      count += event ? 1 : 0;
    }
    logits = Vectors.constant(rows, (float) Math.log(count / (double) (rows - count)));
    deviance = evaluate(logits);
    converge();
    for (int round = 0; round < MOST_ROUNDS && terms.grow(gradient, weights, 1); round++) {
      converge();
    }
    degrees -=
        new Absorber(Sweep.means(set).stream().limit(1).toList(), weights, CELL_RIDGE).degrees();
  }

  /** The fitted odds of each row. */
  float[] odds() {
    return odds;
  }

  /** The degrees of freedom of the fit, beyond one for each cell. */
  double degrees() {
    return Math.max(0, degrees - 1);
  }

  private void converge() {
    for (int step = 0; step < MOST_STEPS; step++) {
      float[] move = Vectors.difference(newtonStep(), logits);
      double size = Vectors.dot(move, Vectors.product(move, weights));
      float[] next = logits.clone();
      Vectors.add(next, 1, move);
      double reached = evaluate(next);
      // The prior may raise the deviance a little; only an overshoot raises it by much.
      for (int halving = 1; halving <= MOST_HALVINGS && reached > deviance + 1; halving++) {
        Vectors.add(next, -1f / (1 << halving), move);
        reached = evaluate(next);
      }
      logits = next;
      deviance = reached;
      if (size < SETTLED) {
        return;
      }
    }
  }

  private float[] newtonStep() {
    List<float[]> columns = terms.columns();
    double ridge = RIDGE * Math.max(1, (columns.size() - 1) / FEW_TERMS);
    float[] working = new float[logits.length];
    for (int row = 0; row < working.length; row++) {
      working[row] = logits[row] + gradient[row] / weights[row];
    }
    Absorber sweeps = new Absorber(terms.sweeps(), weights, CELL_RIDGE);
    RidgeStep step = RidgeStep.fit(working, weights, columns, sweeps, ridge, algebra);
    degrees = step.degrees();
    return step.fitted();
  }

  /** Sets the odds, the gradient and the weights, and returns the deviance. */
  private double evaluate(float[] at) {
    double sum = 0;
    double product = 1;
    for (int row = 0; row < at.length; row++) {
      float logit = at[row] > LARGEST_LOGIT ? LARGEST_LOGIT : at[row];
      double odd = Math.exp(logit < -LARGEST_LOGIT ? -LARGEST_LOGIT : logit);
      double against = 1 / (1 + odd);
      double chance = odd * against;
      odds[row] = (float) odd;
      gradient[row] = (float) (events[row] ? against : -chance);
      weights[row] = (float) (chance * against) + LEAST_WEIGHT;
      // One logarithm for many rows.
      product *= events[row] ? chance : against;
      if (product < 1e-250) {
        sum -= 2 * Math.log(product);
        product = 1;
      }
    }
    return sum - 2 * Math.log(product);
  }
}
