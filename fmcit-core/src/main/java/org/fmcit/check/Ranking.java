package org.fmcit.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fmcit.Query;

/**
 * Puts the missing edges in order. One missing edge breaks the claims about its neighbours too, but
 * only its own dependence outlasts every further condition. So each objection is tested again,
 * given the far end of each strong rival that shares an end with it, and ranks by its weakest
 * showing.
 */
final class Ranking {
  private static final int MOST_EXAMINED = 100;
  private static final int MOST_RIVALS = 4;
  private static final int ROUNDS = 3;

  /** An objection, and the higher one that accounts for it. */
  record Place(Answer objection, Optional<Answer> explanation) {}

  private record Look(Answer rival, Query query) {}

  private final List<Answer> strongestFirst;
  private final Map<Answer, List<Look>> looks = new LinkedHashMap<>();
  private final Map<Query, Answer> answers = new HashMap<>();

  private Ranking(List<Answer> objections) {
    strongestFirst = objections.stream().sorted(Answer.STRONGEST_FIRST).toList();
  }

  /** The objections that stand on their own, and then the others. */
  static List<Place> of(
      List<Answer> objections,
      Implications graph,
      Function<List<Query>, List<Answer>> test,
      double alpha) {
    Ranking ranking = new Ranking(objections);
    List<Answer> standing = ranking.strongestFirst.stream().limit(MOST_EXAMINED).toList();
    double level = alpha / standing.size();
    // Those that fall make room for rivals that were too weak at first.
    for (int round = 0; round < ROUNDS; round++) {
      test.apply(ranking.plan(standing, graph)).forEach(a -> ranking.answers.put(a.query(), a));
      standing =
          standing.stream().filter(a -> ranking.weakestShowing(a).pValue() <= level).toList();
    }
    return ranking.places(level);
  }

  /** The queries that are new among these objections. */
  private List<Query> plan(List<Answer> standing, Implications graph) {
    Set<Query> queries = new LinkedHashSet<>();
    for (Answer objection : standing) {
      Query own = objection.query();
      List<Answer> rivals =
          standing.stream()
              .filter(rival -> rival.hasEnd(own.x()) != rival.hasEnd(own.y()))
              .limit(MOST_RIVALS)
              .toList();
      List<Look> planned = looks.computeIfAbsent(objection, key -> new ArrayList<>());
      for (Answer rival : rivals) {
        int farEnd = objection.hasEnd(rival.query().x()) ? rival.query().y() : rival.query().x();
        int[] given = Implications.union(graph.widened(own), new int[] {farEnd});
        Query query = Query.of(own.x(), own.y(), given);
        planned.add(new Look(rival, query));
        queries.add(query);
      }
    }
    queries.removeAll(answers.keySet());
    return List.copyOf(queries);
  }

  private List<Place> places(double level) {
    List<Answer> order = new ArrayList<>(looks.keySet());
    order.sort(Comparator.comparing(this::weakestShowing, Answer.STRONGEST_FIRST));
    List<Place> places = new ArrayList<>();
    // For each objection so far, the one that stands on its own and accounts for it.
    Map<Answer, Answer> roots = new HashMap<>();
    for (Answer objection : order) {
      Optional<Answer> explanation =
          looks.getOrDefault(objection, List.of()).stream()
              .filter(look -> vanishes(look, level))
              .flatMap(look -> Optional.ofNullable(roots.get(look.rival())).stream())
              .min(Comparator.comparingInt(order::indexOf));
      roots.put(objection, explanation.orElse(objection));
      places.add(new Place(objection, explanation));
    }
    strongestFirst.stream()
        .skip(order.size())
        .forEach(objection -> places.add(new Place(objection, Optional.empty())));
    return Stream.concat(
            places.stream().filter(place -> place.explanation().isEmpty()),
            places.stream()
                .filter(place -> place.explanation().isPresent())
                .sorted(Comparator.comparing(Place::objection, Answer.STRONGEST_FIRST)))
        .toList();
  }

  private Optional<Answer> answer(Look look) {
    return Optional.ofNullable(answers.get(look.query())).filter(Answer::isDecided);
  }

  private boolean vanishes(Look look, double level) {
    return answer(look).filter(answer -> answer.pValue() > level).isPresent();
  }

  private Answer weakestShowing(Answer objection) {
    return looks.getOrDefault(objection, List.of()).stream()
        .flatMap(look -> answer(look).stream())
        .reduce(objection, (a, b) -> Answer.STRONGEST_FIRST.compare(a, b) < 0 ? b : a);
  }
}
