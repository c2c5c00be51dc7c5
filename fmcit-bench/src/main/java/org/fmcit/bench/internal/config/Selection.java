package org.fmcit.bench.internal.config;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.fmcit.InputException;
import org.fmcit.bench.internal.measure.Texts;

/** The rows of a config that a run works on. A row that lacks a setting is not excluded by it. */
public final class Selection {
  private record Candidate(Row row, Map<String, String> coordinates) {}

  private final List<Candidate> candidates;
  private final Map<String, Set<String>> known;

  private Selection(List<Candidate> candidates, Map<String, Set<String>> known) {
    this.candidates = candidates;
    this.known = known;
  }

  public static Selection all(ConfigFile config) {
    List<Candidate> candidates = new ArrayList<>();
    Map<String, Set<String>> known = new TreeMap<>();
    for (Experiment experiment : config.experiments()) {
      for (Row row : experiment.rows()) {
        Map<String, String> coordinates = row.coordinates();
        coordinates.put("experiment", experiment.name());
        coordinates.forEach(
            (name, value) -> known.computeIfAbsent(name, n -> new TreeSet<>()).add(value));
        candidates.add(new Candidate(row, coordinates));
      }
    }
    return new Selection(candidates, known);
  }

  /** The rows in which {@code name} has one of these values. */
  public Selection where(String name, Collection<String> values) {
    Set<String> possible = known.get(name);
    if (possible == null) {
      throw InputException.unknown("setting", name, known.keySet());
    }
    List<String> wanted = values.stream().map(String::strip).map(Texts::canonical).toList();
    for (String value : wanted) {
      if (!possible.contains(value)) {
        throw InputException.unknown(name, value, possible);
      }
    }
    List<Candidate> kept =
        candidates.stream()
            .filter(
                c -> !c.coordinates.containsKey(name) || wanted.contains(c.coordinates.get(name)))
            .toList();
    if (kept.isEmpty()) {
      throw new InputException("No row of the config meets all the choices. Leave one out.");
    }
    return new Selection(kept, known);
  }

  /** The selected cells, each once, with the most trials that a row states for it. */
  public List<Row.Part> parts() {
    Map<String, Row.Part> parts = new LinkedHashMap<>();
    for (Candidate candidate : candidates) {
      for (Row.Part part : candidate.row.parts()) {
        parts.merge(part.cell().request(), part, Row.Part::longer);
      }
    }
    return List.copyOf(parts.values());
  }
}
