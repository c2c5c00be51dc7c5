package org.fmcit.bench.internal.run;

import java.util.List;
import java.util.Map;
import org.fmcit.Seed;
import org.fmcit.Settings;
import org.fmcit.bench.internal.measure.Texts;
import org.fmcit.sim.Generator;
import org.fmcit.sim.Sample;

/** A generator, which draws a new data set for each trial. */
public record SimulatedSource(String family, Map<String, String> settings) implements Source {
  public static SimulatedSource of(Generator generator) {
    Map<String, String> settings = Texts.canonical(generator.settings().asMap());
    // A complete table keeps the key, and so the draws, that it had before this setting existed.
    settings.remove("missing", "0");
    return new SimulatedSource(generator.name(), settings);
  }

  @Override
  public String key() {
    return family + " " + Texts.pairs(settings);
  }

  @Override
  public Problem problem(Seed seed) {
    Generator generator = Generator.named(family).with(Settings.of(settings));
    if (generator.hasGraph()) {
      Sample.OfGraph sample = generator.drawGraph(seed);
      return new Problem(sample.data(), List.of(), sample.truth());
    }
    Sample.OfQuery sample = generator.drawQuery(seed);
    return new Problem(sample.data(), List.of(sample.query()), null);
  }
}
