package org.fmcit.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.InputException;
import org.fmcit.Query;
import org.fmcit.TestResult;
import org.fmcit.check.Implications.DrawnEdge;
import org.fmcit.internal.ContentOrder;
import org.fmcit.internal.Phrases;
import org.fmcit.internal.message.Remedy;
import org.fmcit.internal.message.WarningLog;
import org.fmcit.internal.message.Words;

/** One check, from the graph's queries to the ranked claims. */
final class CheckRun {
  private record Finding(Answer answer, Claim.Kind kind, Verdict verdict, double adjustedP) {}

  private final GraphCheck check;
  private final DrawnGraph drawn;
  private final DataSet table;

  /** The graph's columns in the order of their contents, so that names and places decide no tie. */
  private final DataSet data;

  private final WarningLog log;
  private final List<String> notes = new ArrayList<>();
  private final Implications graph;
  private final Examiner examiner;

  CheckRun(GraphCheck check, DataSet table, DrawnGraph drawn, Context context) {
    this.check = check;
    this.drawn = drawn;
    this.table = table;
    int[] used =
        drawn.graph().names().stream().filter(drawn::isMeasured).mapToInt(table::indexOf).toArray();
    if (used.length < 2) {
      throw new InputException(
          "The graph has "
              + Phrases.count(used.length, "measured node")
              + ", and a check needs 2.");
    }
    DataSet named = table.selectColumns(used);
    data = named.selectColumns(ContentOrder.columns(named));
    log =
        check.test().readsValues()
            ? WarningLog.about(table, context.listener())
            : WarningLog.empty(context.listener());
    graph = new Implications(drawn, data.names());
    examiner = new Examiner(check, table, data, context.withListener(log));
  }

  CheckResult run() {
    List<Query> independences = graph.independences();
    List<DrawnEdge> edges = graph.edges();
    describeGraph();
    warnOfFloor(independences, edges);

    Map<Query, Answer> answers = examiner.cleared(independences);
    if (!answers.isEmpty()) {
      note(
          "Of "
              + independences.size()
              + " tests of independence, the quick test basis cleared "
              + answers.size()
              + ". Only the others went to "
              + check.test().name()
              + ".");
    }
    List<Query> doubted = independences.stream().filter(q -> !answers.containsKey(q)).toList();
    List<Query> ofEdges = edges.stream().flatMap(edge -> edge.queries().stream()).toList();
    FittedTest view =
        examiner.expecting(Stream.concat(doubted.stream(), ofEdges.stream()).toList());
    int testedEdges = (int) edges.stream().filter(edge -> !edge.queries().isEmpty()).count();
    FittedTest guarded = examiner.guarded(view, check.alpha() / Math.max(1, testedEdges));
    examiner.ask("edges", guarded, ofEdges).forEach(a -> answers.put(a.query(), a));
    examiner.ask("independences", view, doubted).forEach(a -> answers.put(a.query(), a));

    List<Finding> findings = judgeIndependences(independences.stream().map(answers::get).toList());
    int silent = data.columnCount() * (data.columnCount() - 1) / 2 - findings.size() - edges.size();
    if (silent > 0) {
      note(
          "The graph claims nothing about "
              + Phrases.count(silent, "pair")
              + " without an edge, which its hidden nodes keep dependent given any columns.");
    }
    for (DrawnEdge edge : edges) {
      findings.add(judge(edge, edge.queries().stream().map(answers::get).toList(), testedEdges));
    }
    return new CheckResult(drawn, check, ranked(findings), notes, log.warnings());
  }

  /** Holm's correction over all the tests. A pair is judged by its strongest one. */
  private List<Finding> judgeIndependences(List<Answer> answers) {
    Map<List<Integer>, Finding> byPair = new LinkedHashMap<>();
    double adjusted = 0;
    int left = answers.size();
    for (Answer answer : answers.stream().sorted(Answer.STRONGEST_FIRST).toList()) {
      adjusted = Math.max(adjusted, Math.min(1, left-- * answer.pValue()));
      int x = answer.query().x();
      int y = answer.query().y();
      byPair.putIfAbsent(
          List.of(Math.min(x, y), Math.max(x, y)),
          finding(answer, Claim.Kind.INDEPENDENT, adjusted));
    }
    return new ArrayList<>(byPair.values());
  }

  /**
   * An edge is judged by its weakest test. The correction is Bonferroni's, since Holm's would leave
   * one false edge among true ones uncorrected.
   */
  private Finding judge(DrawnEdge edge, List<Answer> answers, int testedEdges) {
    Answer untested =
        new Answer(Query.of(edge.from(), edge.to()), TestResult.undecided(0), check.test());
    Answer weakest =
        answers.stream()
            .filter(Answer::isDecided)
            .max(Answer.STRONGEST_FIRST)
            .or(() -> answers.stream().findFirst())
            .orElse(untested);
    double adjusted = weakest.isDecided() ? Math.min(1, testedEdges * weakest.pValue()) : 1;
    return finding(weakest, Claim.Kind.EDGE, adjusted);
  }

  private Finding finding(Answer answer, Claim.Kind kind, double adjusted) {
    boolean edge = kind == Claim.Kind.EDGE;
    Verdict verdict;
    if (adjusted <= check.alpha()) {
      verdict = edge ? Verdict.OK : Verdict.MISSING_EDGE;
    } else if (!answer.isDecided() || answer.isAtFloor()) {
      verdict = Verdict.UNDECIDED;
    } else {
      verdict = edge ? Verdict.UNSUPPORTED_EDGE : Verdict.OK;
    }
    return new Finding(answer, kind, verdict, adjusted);
  }

  private List<Claim> ranked(List<Finding> findings) {
    List<Answer> missing =
        findings.stream()
            .filter(finding -> finding.verdict() == Verdict.MISSING_EDGE)
            .map(Finding::answer)
            .toList();
    Map<Answer, Integer> ranks = new HashMap<>();
    Map<Answer, Answer> explanations = new HashMap<>();
    for (Ranking.Place place : Ranking.of(missing, graph, this::askAgain, check.alpha())) {
      ranks.put(place.objection(), ranks.size() + 1);
      place.explanation().ifPresent(higher -> explanations.put(place.objection(), higher));
    }
    findings.stream()
        .filter(finding -> finding.verdict() == Verdict.UNSUPPORTED_EDGE)
        .map(Finding::answer)
        .sorted(Answer.STRONGEST_FIRST.reversed())
        .forEachOrdered(answer -> ranks.put(answer, ranks.size() + 1));

    List<Claim> claims = new ArrayList<>();
    for (Finding finding : findings) {
      Optional<Answer> own = Optional.of(finding.answer());
      claims.add(claim(finding, own.map(ranks::get), own.map(explanations::get).map(ranks::get)));
    }
    claims.sort(
        Comparator.comparing(Claim::verdict)
            .thenComparingInt(claim -> claim.rank().orElse(0))
            .thenComparing(Claim::kind));
    return claims;
  }

  private List<Answer> askAgain(List<Query> queries) {
    FittedTest guarded = examiner.guarded(examiner.expecting(queries), check.alpha());
    return examiner.ask("ranking", guarded, queries);
  }

  private Claim claim(Finding finding, Optional<Integer> rank, Optional<Integer> explainedBy) {
    Answer answer = finding.answer();
    List<String> ends = namesInTableOrder(answer.query().x(), answer.query().y());
    Optional<List<String>> asDrawn =
        drawn.graph().edge(ends.get(0), ends.get(1)).map(edge -> List.of(edge.from(), edge.to()));
    return new Claim(
        asDrawn.orElse(ends).get(0),
        asDrawn.orElse(ends).get(1),
        namesInTableOrder(answer.query().given()),
        finding.kind(),
        finding.verdict(),
        answer.result(),
        answer.test().name(),
        answer.isDecided() ? OptionalDouble.of(finding.adjustedP()) : OptionalDouble.empty(),
        rank.map(OptionalInt::of).orElse(OptionalInt.empty()),
        explainedBy.map(OptionalInt::of).orElse(OptionalInt.empty()));
  }

  private List<String> namesInTableOrder(int... columns) {
    return Arrays.stream(columns)
        .mapToObj(data.names()::get)
        .sorted(Comparator.comparingInt(table::indexOf))
        .toList();
  }

  private void describeGraph() {
    Set<String> nodes = new HashSet<>(drawn.graph().names());
    List<String> unnamed = table.names().stream().filter(n -> !nodes.contains(n)).toList();
    if (!unnamed.isEmpty()) {
      note(
          "The graph does not name "
              + Words.quotedList(unnamed)
              + (unnamed.size() == 1 ? ", so no test uses it." : ", so no test uses them.")
              + " To claim that a column has no edge, list it as a node.");
    }
    List<String> hidden = drawn.graph().names().stream().filter(n -> !drawn.isMeasured(n)).toList();
    if (!hidden.isEmpty()) {
      note(
          "Taken as not measured: "
              + Words.quotedList(hidden)
              + ". No test uses these nodes, and their own edges are not tested.");
    }
    if (!graph.forcedColliders().isEmpty()) {
      log.warning(
          "No DAG fits this graph: however its undirected edges are directed, a cycle or a new"
              + " collider appears. It was checked with new colliders at "
              + Words.quotedList(graph.forcedColliders())
              + ", which may themselves draw objections. Direct the edges there as you see fit.");
    }
  }

  private void warnOfFloor(List<Query> independences, List<DrawnEdge> edges) {
    int tests = Math.max(independences.size(), edges.size());
    double floor = Math.max(check.test().smallestPValue(0), check.test().smallestPValue(1));
    if (floor * tests > check.alpha()) {
      log.warning(
          "The test "
              + check.test().name()
              + " gives no p-value below "
              + (float) floor
              + ", which does not survive a correction for "
              + tests
              + " tests. Claims with that p-value are undecided. Use "
              + Remedy.TEST_SETTING.of("repeats", (long) Math.ceil(tests / check.alpha()))
              + ", or another test.");
    }
  }

  private void note(String message) {
    notes.add(message);
    log.note(message);
  }
}
