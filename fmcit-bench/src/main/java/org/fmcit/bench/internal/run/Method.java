package org.fmcit.bench.internal.run;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.fmcit.Context;

/** A test or a search with all of its settings, as texts. */
public sealed interface Method extends Serializable permits TestMethod, SearchMethod {
  /** A text that changes whenever a setting does. */
  String key();

  /** Every setting, defaults included. */
  Map<String, String> settings();

  /** Looks the method up and returns the work to be timed, which gives the numbers of a trial. */
  Supplier<List<Double>> prepare(Source.Problem problem, Context context);
}
