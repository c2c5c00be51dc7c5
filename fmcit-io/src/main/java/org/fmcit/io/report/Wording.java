package org.fmcit.io.report;

import java.util.ArrayList;
import java.util.List;
import org.fmcit.Column;
import org.fmcit.DataSet;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.graph.GraphKind;
import org.fmcit.internal.message.Remedy;
import org.fmcit.io.internal.Results;
import org.fmcit.io.internal.Text;
import org.fmcit.search.Direction;
import org.fmcit.search.DiscoveryResult;
import org.fmcit.search.Doubt;
import org.fmcit.search.Stability;
import org.fmcit.search.Strength;

/** The sentences that tell a reader what a graph claims. */
final class Wording {
  /** What the edge "A symbol B" says, with {A} and {B} for the names. */
  record Meaning(String symbol, String sentence) {}

  static final List<String> STRENGTH_IN_BRIEF =
      List.of(
          "Strength, from 0 to 1, is the share that the edge explains of what the child's other parents leave. It is not the size of an effect under an intervention.",
          "Shape says whether the child rises with the parent, falls, does neither, or changes only its spread.");

  static final String CHILD =
      "The child is the end whose variance was explained. Of an edge that points at neither end, it is the one that gives the greater strength.";

  private Wording() {}

  /** What the doubts that this result can have mean. */
  static String doubts(DiscoveryResult result) {
    List<String> sentences = new ArrayList<>();
    if (result.stability().isPresent()) {
      sentences.add(
          "Unstable: under "
              + Text.percent(Doubt.STABLE_SHARE)
              + " of the searches on subsamples of the rows drew it.");
    }
    if (!result.conflicts().isEmpty()) {
      sentences.add(
          "Conflict: the evidence on its direction contradicts itself or your knowledge.");
    }
    return String.join(" ", sentences);
  }

  static String headline(Graph graph) {
    return (graph.kind() == GraphKind.SKELETON ? "Skeleton" : graph.kind().name())
        + " with "
        + Text.groupedCount(graph.nodeCount(), "node")
        + " and "
        + Text.groupedCount(graph.edges().size(), "edge");
  }

  static String kind(GraphKind kind) {
    return switch (kind) {
      case CPDAG ->
          "The result is a CPDAG: it has an arrow only where all causal graphs with the same independences agree.";
      case DAG ->
          "The result is a DAG: every edge has a direction, and no chain of arrows is a cycle.";
      case PAG ->
          "The result is a PAG, from the search FCI: a graph that allows for hidden common causes.";
      case SKELETON -> "The result is a skeleton: the edges without their directions.";
    };
  }

  /** The shape in a sentence that names the columns. */
  static String shape(Strength strength, DataSet data) {
    Column parent = data.column(data.indexOf(strength.from()));
    Column child = data.column(data.indexOf(strength.to()));
    String subject =
        isPairOfLevels(child)
            ? "The share with " + child.name() + " = " + child.levels().get(1)
            : child.name();
    String change =
        isPairOfLevels(parent)
            ? " as " + parent.name() + " goes from " + String.join(" to ", parent.levels()) + "."
            : " as " + parent.name() + " grows.";
    return switch (strength.shape()) {
      case RISING -> subject + " rises" + change;
      case FALLING -> subject + " falls" + change;
      case SPREAD -> "Only the spread of " + child.name() + " changes with " + parent.name() + ".";
      case NEITHER ->
          parent.isUnordered() || child.isUnordered()
              ? "Categories without an order can neither rise nor fall."
              : subject + " shows no steady rise or fall" + change;
    };
  }

  private static boolean isPairOfLevels(Column column) {
    return column.levels().size() == 2;
  }

  static String stability(Stability stability) {
    return "Stability is the share of "
        + Text.groupedCount(stability.replicates(), "subsample")
        + " in which the pair had an edge; same marks, the share in which it had this very edge.";
  }

  static String edgeEvidence(DiscoveryResult result) {
    if (!Results.isScored(result)) {
      return "Each edge is shown with the test that came closest to removing it.";
    }
    return "Each edge is shown with its gain in the score, in log-likelihood"
        + (result.settings().flag("confirm")
            ? ", and the test that confirmed it."
            : ". No test has confirmed it.");
  }

  static String absence(DiscoveryResult result) {
    return (Results.isScored(result) ? "An edge would not improve the fit, a test" : "A test")
        + " found the two independent, or your knowledge forbids the edge.";
  }

  /** A few words on what a direction rests on. Those of a lean hold no arrow. */
  static String basis(Direction direction, Edge edge) {
    if (direction.basis() != Direction.Basis.LEAN) {
      return direction.basis().label();
    }
    String margin = Text.number(direction.margin().orElse(Double.NaN));
    return (edge.isDirected() ? "lean" : "leans to " + direction.to()) + " (" + margin + ")";
  }

  /** What the leans and arbitrary arrows of this result mean, if it has any. */
  static List<String> unsureDirections(DiscoveryResult result) {
    List<String> sentences = new ArrayList<>();
    if (!result.leans().isEmpty()) {
      sentences.add(
          "A lean names the likelier effect and its margin in log-likelihood. It rests on the shape of the noise, and is much less sure than an arrow"
              + (Results.isForcedDag(result) ? " of another kind." : "."));
    }
    if (result.directions().stream().anyMatch(d -> d.basis() == Direction.Basis.ARBITRARY)) {
      sentences.add(
          "An arbitrary arrow only completes the DAG: the data allow the other direction as well.");
    }
    return sentences;
  }

  static String marksInBrief(GraphKind kind) {
    return switch (kind) {
      case DAG ->
          "Arrows that rest on a collider, a rule or knowledge run from cause to effect if no common cause is hidden.";
      case CPDAG ->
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
                  "---",
                  "One of {A} and {B} causes the other; the independences do not say which."));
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

  static List<String> assumptions(DiscoveryResult result, boolean missingCells) {
    GraphKind kind = result.graph().kind();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "The rows are independent draws from one population, and no chain of causes returns to where it began.");
    sentences.add(
        kind == GraphKind.PAG
            ? "Common causes may be hidden. That is why many ends stay open."
            : "Every common cause of two columns is itself a column. If one may be missing, run with "
                + Remedy.SEARCH_SETTING.of("search", "fci")
                + ".");
    sentences.add(
        "Effects do not cancel out exactly, and the test can detect them with this many rows. A missing edge means that no dependence was found, not that there is none.");
    if (Results.isScored(result)) {
      sentences.add(
          "Each direct effect shows as a curve, a product of two causes or a change of spread. The search proposes no other edges.");
    }
    if (!result.leans().isEmpty()) {
      sentences.add(
          "For the leans only: some increasing function of each effect is a function of its causes plus normal noise. Heavy tails, a hidden cause or a selected sample can turn a lean round.");
    }
    if (missingCells) {
      sentences.add(
          "Each test uses the rows that are complete for its columns, so whether a cell is missing must not depend on the values of those columns.");
    }
    sentences.add(
        "The p-values steer the search. They are not the chance that an edge is wrong, and directions are less sure than edges.");
    return sentences;
  }
}
