package org.fmcit.io.report;

import java.util.ArrayList;
import java.util.List;
import org.fmcit.graph.Graph;
import org.fmcit.graph.GraphKind;
import org.fmcit.io.internal.Text;
import org.fmcit.search.Stability;

/** The sentences that tell a reader what a graph claims. */
final class Wording {
  /** What the edge "A symbol B" says, with {A} and {B} for the names. */
  record Meaning(String symbol, String sentence) {}

  private Wording() {}

  static String headline(Graph graph) {
    return (graph.kind() == GraphKind.SKELETON ? "Skeleton" : graph.kind().name())
        + " with "
        + Text.groupedCount(graph.nodeCount(), "node")
        + " and "
        + Text.groupedCount(graph.edges().size(), "edge");
  }

  static String stability(Stability stability) {
    return "Stability is the share of "
        + Text.groupedCount(stability.replicates(), "subsample")
        + " in which the pair had an edge.";
  }

  static String marksInBrief(GraphKind kind) {
    return switch (kind) {
      case DAG, CPDAG ->
          "Arrows run from cause to effect if no common cause is hidden; plain lines may run"
              + " either way.";
      case PAG ->
          "An arrowhead says that its node does not cause the other; a circle leaves that open.";
      case SKELETON -> "No directions were sought.";
    };
  }

  static List<Meaning> meanings(GraphKind kind) {
    return switch (kind) {
      case DAG, CPDAG ->
          List.of(
              new Meaning("-->", "{A} is a direct cause of {B}, among the columns searched."),
              new Meaning(
                  "---", "One of {A} and {B} causes the other; the data do not say which."));
      case SKELETON ->
          List.of(new Meaning("---", "{A} and {B} stayed dependent. No direction was sought."));
      case PAG ->
          List.of(
              new Meaning("-->", "{A} causes {B}, directly or not, and {B} does not cause {A}."),
              new Meaning(
                  "<->", "Neither causes the other: {A} and {B} have a hidden common cause."),
              new Meaning(
                  "o->",
                  "{B} does not cause {A}. Either {A} causes {B}, or they have a hidden common cause, or both."),
              new Meaning(
                  "o-o",
                  "{A} and {B} are related. Either may cause the other, or they may have a hidden common cause."),
              new Meaning("--o", "{A} causes {B} or affects which rows were sampled."),
              new Meaning("---", "Both {A} and {B} affect which rows were sampled."));
    };
  }

  static List<String> assumptions(GraphKind kind, boolean missingCells) {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "The rows are independent draws from one population, and no chain of causes returns to where it began.");
    sentences.add(
        kind == GraphKind.PAG
            ? "Common causes may be hidden. That is why many ends stay open."
            : "Every common cause of two columns is itself a column. If one may be missing, search with FCI.");
    sentences.add(
        "Effects do not cancel out exactly, and the test can detect them with this many rows. A missing edge means that no dependence was found, not that there is none.");
    if (missingCells) {
      sentences.add(
          "Each test uses the rows that are complete for its columns, so whether a cell is missing must not depend on the values of those columns.");
    }
    sentences.add(
        "The p-values steer the search. They are not the chance that an edge is wrong, and directions are less sure than edges.");
    return sentences;
  }
}
