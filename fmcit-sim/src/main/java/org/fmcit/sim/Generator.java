package org.fmcit.sim;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fmcit.InputException;
import org.fmcit.Seed;
import org.fmcit.Settings;

/**
 * An immutable recipe for simulated data: a family and its settings. The formulas are in
 * docs/experiments.md.
 *
 * <pre>{@code
 * Sample.OfQuery sample = Generator.named("wave").with("dependent", true).drawQuery(new Seed(1));
 * }</pre>
 */
public final class Generator {
  private static final List<Family> FAMILIES =
      Stream.of(QueryFamilies.ALL, HardFamilies.ALL, GraphFamilies.ALL)
          .flatMap(List::stream)
          .toList();

  private final Family family;
  private final Settings settings;
  private final Function<Seed, Sample> model;

  private Generator(Family family, Settings settings) {
    this.family = family;
    this.settings = settings;
    this.model = family.model().apply(settings);
  }

  /** The names of all families. */
  public static List<String> names() {
    return FAMILIES.stream().map(Family::name).toList();
  }

  /**
   * A family with its default settings, which {@link #settings} lists.
   *
   * @throws InputException if the name is not among {@link #names}
   */
  public static Generator named(String name) {
    return FAMILIES.stream()
        .filter(family -> family.name().equals(name))
        .findFirst()
        .map(family -> new Generator(family, family.defaults()))
        .orElseThrow(() -> InputException.unknown("family", name, names()));
  }

  /** The name of the family. */
  public String name() {
    return family.name();
  }

  /** One line about the family. */
  public String description() {
    return family.description();
  }

  /** Whether samples come with a true graph; the others come with a query. */
  public boolean hasGraph() {
    return GraphFamilies.ALL.contains(family);
  }

  /** Every setting with its current value. */
  public Settings settings() {
    return settings;
  }

  /**
   * A copy with some settings changed.
   *
   * @throws InputException for an unknown name or an impossible value
   */
  public Generator with(Settings changes) {
    return new Generator(family, settings.overriddenBy(changes, name()));
  }

  /**
   * A copy with one setting changed.
   *
   * @throws InputException for an unknown name or an impossible value
   */
  public Generator with(String setting, Object value) {
    return with(Settings.none().and(setting, value));
  }

  /**
   * Draws a sample. The same seed gives the same sample.
   *
   * @throws InputException if the table would not fit in the heap
   */
  public Sample draw(Seed seed) {
    return model.apply(seed.derive(name()));
  }

  /**
   * Draws from a family that has a query.
   *
   * @throws InputException if the family has a graph instead
   */
  public Sample.OfQuery drawQuery(Seed seed) {
    if (hasGraph()) {
      throw new InputException("The family '" + name() + "' has a graph, not a query.");
    }
    return (Sample.OfQuery) draw(seed);
  }

  /**
   * Draws from a family that has a true graph.
   *
   * @throws InputException if the family has a query instead
   */
  public Sample.OfGraph drawGraph(Seed seed) {
    if (!hasGraph()) {
      throw new InputException("The family '" + name() + "' has a query, not a graph.");
    }
    return (Sample.OfGraph) draw(seed);
  }

  @Override
  public String toString() {
    return name() + " (" + settings + ")";
  }
}
