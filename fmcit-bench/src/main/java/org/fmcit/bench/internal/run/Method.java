package org.fmcit.bench.internal.run;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.fmcit.Context;

/** A test, a search or another program, with all of its settings as texts. */
public sealed interface Method extends Serializable permits TestMethod, SearchMethod, PeerMethod {
  /** What the config says of it, without any default. */
  Map<String, String> choices();

  /** Every setting, defaults included. Some may be {@code auto}. */
  Map<String, String> settings();

  /** The settings that bear on the numbers, with what each {@code auto} means for these data. */
  default Map<String, String> settingsFor(Source source) {
    return settings();
  }

  /** A text that changes whenever the method's code gives other numbers. */
  String revision();

  /** Looks the method up and returns the work to be timed. */
  Work prepare(Source.Problem problem, Context context);

  /** The timed part of a trial. It returns the scoring, which gives the trial's numbers. */
  interface Work {
    Supplier<List<Double>> run();
  }
}
