package org.fmcit.bench.internal.config;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.fmcit.InputException;
import org.fmcit.bench.internal.measure.Texts;

/**
 * The choices of an entry at one point of its grid.
 *
 * @param choices the fixed settings and those of the grid
 * @param grid the values that the grid gave
 */
record GridPoint(Entry owner, Map<String, Entry> choices, Map<String, String> grid) {
  private static final int MOST_POINTS = 1000;

  /** Every combination of the entry's {@code grid}, with its {@code settings} and these keys. */
  static List<GridPoint> expand(Entry owner, List<String> keys) {
    GridPoint fixed = new GridPoint(owner, Map.of(), Map.of());
    for (String key : keys) {
      if (owner.find(key).isPresent()) {
        fixed = fixed.and(owner.get(key), false);
      }
    }
    for (Entry setting : members(owner, "settings")) {
      fixed = fixed.and(setting, false);
    }
    List<GridPoint> points = List.of(fixed);
    for (Entry axis : members(owner, "grid")) {
      List<Entry> values = distinctValues(axis);
      if ((long) points.size() * values.size() > MOST_POINTS) {
        throw axis.refusal("The grid has more than " + MOST_POINTS + " points. Split it.");
      }
      List<GridPoint> wider = new ArrayList<>();
      points.forEach(point -> values.forEach(value -> wider.add(point.and(value, true))));
      points = wider;
    }
    return points;
  }

  Optional<Entry> find(String setting) {
    return Optional.ofNullable(choices.get(setting));
  }

  /** Builds something from the choices. A refusal gets the line of the choice that it quotes. */
  <T> T resolve(Function<Map<String, String>, T> builder) {
    Map<String, String> texts = new LinkedHashMap<>();
    choices.forEach((name, entry) -> texts.put(name, entry.text()));
    try {
      return builder.apply(texts);
    } catch (InputException e) {
      String message = String.valueOf(e.getMessage());
      throw quoted(message, entry -> entry.key().replaceFirst("^(test|screen)\\.", ""))
          .or(() -> quoted(message, Entry::text))
          .orElse(owner)
          .refusal(message);
    }
  }

  private Optional<Entry> quoted(String message, Function<Entry, String> word) {
    // What follows the first sentence is advice, which may quote an innocent setting.
    String cause = message.replaceFirst("\\. .*", "");
    return choices.values().stream()
        .filter(entry -> cause.contains("'" + word.apply(entry) + "'"))
        .findFirst();
  }

  private GridPoint and(Entry choice, boolean onGrid) {
    Map<String, Entry> more = new LinkedHashMap<>(choices);
    if (more.put(choice.key(), choice) != null) {
      throw choice.refusal("'" + choice.key() + "' is set twice. Keep one.");
    }
    Map<String, String> values = new LinkedHashMap<>(grid);
    if (onGrid) {
      values.put(choice.key(), Texts.canonical(choice.text()));
    }
    return new GridPoint(owner, more, values);
  }

  private static List<Entry> distinctValues(Entry axis) {
    Set<String> seen = new HashSet<>();
    for (Entry value : axis.someItems()) {
      if (!seen.add(Texts.canonical(value.text()))) {
        throw value.refusal("'" + axis.key() + "' lists " + value.text() + " twice. Keep one.");
      }
    }
    return axis.items();
  }

  private static List<Entry> members(Entry owner, String key) {
    return List.copyOf(owner.find(key).map(Entry::members).orElse(Map.of()).values());
  }
}
