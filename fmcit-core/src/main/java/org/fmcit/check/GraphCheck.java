package org.fmcit.check;

import java.util.concurrent.CancellationException;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.Settings;
import org.fmcit.graph.Graph;
import org.fmcit.latent.LatentTest;

/**
 * A check of a drawn graph against a table, as an immutable value.
 *
 * <pre>{@code
 * List<Claim> objections = GraphCheck.withDefaults().run(data, graph).objections();
 * }</pre>
 *
 * <p>It tests each column against its non-descendants given its parents, with the correction of
 * Holm (1979), and each edge given the other parents of its head, with Bonferroni's. docs/check.md
 * has the details. The verdicts depend on the contents of the columns, the graph, the settings and
 * the seed, but not on the columns' names or order, nor on the threads.
 */
public final class GraphCheck {
  private static final double DEFAULT_ALPHA = 0.05;

  private final CiTest test;
  private final double alpha;
  private final boolean screening;

  private GraphCheck(CiTest test, double alpha, boolean screening) {
    this.test = test;
    this.alpha = alpha;
    this.screening = screening;
  }

  /** The test {@code fmcit-latent} at the level 0.05, with a screen for large graphs. */
  public static GraphCheck withDefaults() {
    return new GraphCheck(LatentTest.withDefaults(), DEFAULT_ALPHA, true);
  }

  /** A copy with another test; the default is {@code fmcit-latent}. */
  public GraphCheck withTest(CiTest newTest) {
    return new GraphCheck(newTest, alpha, screening);
  }

  /**
   * A copy with another level; the default is 0.05. It bounds the chance that a true graph is said
   * to miss any edge, and also the chance that any false edge passes.
   *
   * @throws InputException unless the level is above 0 and below 1
   */
  public GraphCheck withAlpha(double newAlpha) {
    return new GraphCheck(
        test, Settings.none().and("alpha", newAlpha).fraction("alpha"), screening);
  }

  /**
   * A copy with or without the screen. By default, if there are over 2,000 tests of independence,
   * {@code basis} answers first and only its doubts go to the test. That adds no objection, but
   * loses those that {@code basis} cannot see.
   */
  public GraphCheck withScreening(boolean allowed) {
    return new GraphCheck(test, alpha, allowed);
  }

  public CiTest test() {
    return test;
  }

  public double alpha() {
    return alpha;
  }

  public boolean screening() {
    return screening;
  }

  /** As {@link #run(DataSet, Graph, Context)}, with the default seed, on all cores. */
  public CheckResult run(DataSet data, Graph graph) {
    return run(data, graph, Context.withDefaults());
  }

  /**
   * Checks a graph all of whose nodes are columns.
   *
   * @throws InputException if {@link DrawnGraph#of} or {@link #run(DataSet, DrawnGraph, Context)}
   *     refuses it
   */
  public CheckResult run(DataSet data, Graph graph, Context context) {
    return run(data, DrawnGraph.of(graph), context);
  }

  /** As {@link #run(DataSet, DrawnGraph, Context)}, with the default seed, on all cores. */
  public CheckResult run(DataSet data, DrawnGraph graph) {
    return run(data, graph, Context.withDefaults());
  }

  /**
   * Checks a graph. Columns that it does not name are left out, with a note.
   *
   * @throws InputException if a measured node is not a column, fewer than two nodes are measured,
   *     or the test cannot take the table
   * @throws CancellationException if the context's listener cancels, or the thread is interrupted
   */
  public CheckResult run(DataSet data, DrawnGraph graph, Context context) {
    return new CheckRun(this, data, graph, context).run();
  }
}
