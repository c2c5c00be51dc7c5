package org.fmcit.bench.internal.run;

import static java.lang.Double.NaN;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.fmcit.bench.internal.measure.Metric;
import org.fmcit.graph.Graph;
import org.fmcit.graph.GraphKind;
import org.fmcit.sim.score.Scores;

/** The numbers of a search's trial. Each compares like with like, and is NaN where it cannot. */
public final class GraphScores {
  /** The stored numbers, in order. New ones go last. */
  public static final List<Metric> METRICS =
      List.of(
          Metric.PRECISION,
          Metric.RECALL,
          Metric.F1,
          Metric.SHD,
          Metric.ARROW_PRECISION,
          Metric.ARROW_RECALL,
          Metric.CPDAG_SHD,
          Metric.QUERIES,
          Metric.ARROW_F1,
          Metric.PAG_SHD,
          Metric.DAG_F1,
          Metric.DAG_SHD);

  private GraphScores() {}

  /**
   * Scores a search's answer.
   *
   * @param equivalenceClass a skeleton, a CPDAG or a PAG
   * @param member the same graph, or the DAG that the search chose from it
   */
  static List<Double> of(Graph equivalenceClass, Graph member, Graph truth, double queries) {
    Scores scores = Scores.of(equivalenceClass, truth);
    Map<Metric, Double> values = new EnumMap<>(Metric.class);
    values.put(Metric.PRECISION, scores.skeleton().precision().orElse(NaN));
    values.put(Metric.RECALL, scores.skeleton().recall().orElse(NaN));
    values.put(Metric.F1, scores.skeleton().f1().orElse(NaN));
    values.put(Metric.SHD, (double) scores.skeletonShd());
    values.put(Metric.QUERIES, queries);
    boolean pag = equivalenceClass.kind() == GraphKind.PAG;
    boolean comparable = truth.kind() == GraphKind.DAG || pag == (truth.kind() == GraphKind.PAG);
    if (comparable && equivalenceClass.kind() != GraphKind.SKELETON) {
      values.put(Metric.ARROW_PRECISION, scores.arrowheads().precision().orElse(NaN));
      values.put(Metric.ARROW_RECALL, scores.arrowheads().recall().orElse(NaN));
      values.put(Metric.ARROW_F1, scores.arrowheads().f1().orElse(NaN));
      values.put(pag ? Metric.PAG_SHD : Metric.CPDAG_SHD, (double) scores.cpdagShd());
    }
    if (member.kind() == GraphKind.DAG && truth.edges().stream().allMatch(e -> e.isDirected())) {
      Scores arrows = Scores.asDrawn(member, truth);
      values.put(Metric.DAG_F1, arrows.arrowheads().f1().orElse(NaN));
      values.put(Metric.DAG_SHD, (double) arrows.cpdagShd());
    }
    return METRICS.stream().map(metric -> values.getOrDefault(metric, NaN)).toList();
  }

  /** One of a trial's numbers. An older trial has fewer, but its arrows' F1 follows from them. */
  public static double value(List<Double> stored, Metric metric) {
    if (METRICS.indexOf(metric) < stored.size()) {
      return stored.get(METRICS.indexOf(metric));
    }
    if (metric != Metric.ARROW_F1) {
      return NaN;
    }
    double precision = value(stored, Metric.ARROW_PRECISION);
    double recall = value(stored, Metric.ARROW_RECALL);
    return precision == 0 || recall == 0 ? 0 : 2 * precision * recall / (precision + recall);
  }
}
