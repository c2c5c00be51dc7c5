package org.fmcit.bench.internal.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fmcit.bench.internal.config.Row;
import org.fmcit.bench.internal.measure.Answers;
import org.fmcit.bench.internal.measure.Estimate;
import org.fmcit.bench.internal.measure.Metric;
import org.fmcit.bench.internal.run.FileSource;
import org.fmcit.bench.internal.run.GraphScores;
import org.fmcit.bench.internal.run.Outcome;
import org.fmcit.bench.internal.run.TestMethod;
import org.fmcit.bench.internal.run.Timing;
import org.fmcit.bench.internal.store.FirstFormat;
import org.fmcit.bench.internal.store.Ledger;

/**
 * A row with its stored trials.
 *
 * @param parts the trials of each part of the row
 */
record Result(Row row, List<Ledger.Shown> parts) {
  static Result of(Row row, Ledger ledger) {
    return new Result(
        row, row.parts().stream().map(part -> ledger.shown(part.cell(), part.trials())).toList());
  }

  boolean isOutdated() {
    return parts.stream().anyMatch(Ledger.Shown::outdated);
  }

  boolean hasFirstFormatTrials() {
    return outcomes().anyMatch(FirstFormat::made);
  }

  /** The trials of one part that did not fail, in order. */
  List<Outcome> successes(int part) {
    return parts.get(part).trials().values().stream().filter(outcome -> !outcome.failed()).toList();
  }

  Stream<Outcome> outcomes() {
    return parts.stream().flatMap(part -> part.trials().values().stream());
  }

  long failures() {
    return outcomes().filter(Outcome::failed).count();
  }

  /** Whether fewer trials succeeded than the config states. */
  boolean isShort() {
    return outcomes().count() - failures() < row.parts().stream().mapToLong(Row.Part::trials).sum();
  }

  /** The uncontended timings; if their threads differ, those with the most. */
  List<Timing> timings() {
    List<Timing> clean = outcomes().map(Outcome::timing).filter(Timing::uncontended).toList();
    int threads = clean.stream().mapToInt(Timing::threads).max().orElse(0);
    return clean.stream().filter(timing -> timing.threads() == threads).toList();
  }

  /** Empty if no trial defines the metric. */
  Optional<Estimate> estimate(Metric metric) {
    if (metric == Metric.SECONDS) {
      double[] seconds = timings().stream().mapToDouble(Timing::seconds).toArray();
      return seconds.length == 0 ? Optional.empty() : Optional.of(Estimate.median(seconds));
    }
    if (metric.isRate()) {
      List<Outcome> done = successes(metric == Metric.TYPE_I ? 0 : 1);
      long rejected = done.stream().filter(o -> o.values().get(0) <= row.alpha()).count();
      return done.isEmpty()
          ? Optional.empty()
          : Optional.of(Estimate.rate((double) rejected / done.size(), done.size()));
    }
    return Estimate.mean(successes(0).stream().mapToDouble(o -> score(metric, o)).toArray());
  }

  /** The p-values of a trial on labelled queries. */
  Answers answers(List<Double> pValues) {
    List<FileSource.Labelled> queries = ((FileSource) row.cell().source()).queries();
    return new Answers(queries.stream().map(FileSource.Labelled::dependent).toList(), pValues);
  }

  private double score(Metric metric, Outcome outcome) {
    if (!(row.cell().method() instanceof TestMethod)) {
      return GraphScores.value(outcome.values(), metric);
    }
    Answers answers = answers(outcome.values());
    return switch (metric) {
      case PRECISION -> answers.at(row.alpha()).precision().orElse(Double.NaN);
      case RECALL -> answers.at(row.alpha()).recall().orElse(Double.NaN);
      case F1 -> answers.at(row.alpha()).f1().orElse(Double.NaN);
      default -> row.stopsEarly() ? Double.NaN : answers.rocArea();
    };
  }
}
