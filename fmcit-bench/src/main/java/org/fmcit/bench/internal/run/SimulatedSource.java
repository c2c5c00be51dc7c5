package org.fmcit.bench.internal.run;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.Seed;
import org.fmcit.Settings;
import org.fmcit.bench.internal.measure.Texts;
import org.fmcit.sim.Generator;
import org.fmcit.sim.Sample;

/** A generator, which draws a new data set for each trial. */
public record SimulatedSource(String family, Map<String, String> settings) implements Source {
  /** Keeps so many rows of each draw, so that sizes are compared on the same models. */
  public static final String FIRST_ROWS = "first-rows";

  private static final String MISSING = "missing";

  public static SimulatedSource of(Generator generator) {
    Map<String, String> settings = Texts.canonical(generator.settings().asMap());
    // A complete table keeps the key, and so the trials, that it had before this setting existed.
    settings.remove(MISSING, "0");
    return new SimulatedSource(generator.name(), settings);
  }

  public SimulatedSource withFirstRows(int rows) {
    Map<String, String> more = new TreeMap<>(settings);
    more.put(FIRST_ROWS, Integer.toString(rows));
    return new SimulatedSource(family, more);
  }

  @Override
  public String key() {
    return family + " " + Texts.pairs(settings);
  }

  @Override
  public String seedKey() {
    return family + " " + Texts.pairs(without(FIRST_ROWS, MISSING));
  }

  @Override
  public List<DataSet> examples() {
    return List.of(problem(new Seed(Context.DEFAULT_SEED), 0).data());
  }

  @Override
  public Problem problem(Seed seed, int trial) {
    Sample sample = Generator.named(family).with(Settings.of(without(FIRST_ROWS))).draw(seed);
    String kept = settings.get(FIRST_ROWS);
    DataSet data =
        kept == null
            ? sample.data()
            : sample.data().selectRows(IntStream.range(0, Integer.parseInt(kept)).toArray());
    return sample instanceof Sample.OfGraph model
        ? new Problem(data, List.of(), model.truth())
        : new Problem(data, List.of(((Sample.OfQuery) sample).query()), null);
  }

  private Map<String, String> without(String... names) {
    Map<String, String> rest = new TreeMap<>(settings);
    rest.keySet().removeAll(List.of(names));
    return rest;
  }
}
