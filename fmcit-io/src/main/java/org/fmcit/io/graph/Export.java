package org.fmcit.io.graph;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.io.internal.EvidenceCells;
import org.fmcit.io.internal.Results;
import org.fmcit.search.Direction;
import org.fmcit.search.DiscoveryResult;
import org.fmcit.search.Stability;
import org.fmcit.search.Strength;

/**
 * A graph and, if a search found it, that search's result.
 *
 * @param standIns what to write for the names that the format cannot hold
 * @param wording turns a library's message into the one that is written
 */
record Export(
    Graph graph,
    Optional<DiscoveryResult> result,
    Map<String, String> standIns,
    UnaryOperator<String> wording) {
  Optional<Stability> stability() {
    return result.flatMap(DiscoveryResult::stability);
  }

  Optional<Direction> direction(Edge edge) {
    return result.flatMap(found -> found.direction(edge.from(), edge.to()));
  }

  OptionalDouble gain(Edge edge) {
    return result.map(found -> found.gain(edge.from(), edge.to())).orElse(OptionalDouble.empty());
  }

  Optional<Strength> strength(Edge edge) {
    return result.isPresent() ? result.get().strength(edge.from(), edge.to()) : Optional.empty();
  }

  List<String> doubts(Edge edge) {
    return result.isPresent() ? Results.doubts(result.get(), edge) : List.of();
  }

  String name(String column) {
    return standIns.getOrDefault(column, column);
  }

  /** The columns that were held fixed, as one text. */
  String given(Strength strength) {
    return EvidenceCells.set(strength.given().stream().map(this::name).toList());
  }

  List<String> names() {
    return graph.names().stream().map(this::name).toList();
  }
}
