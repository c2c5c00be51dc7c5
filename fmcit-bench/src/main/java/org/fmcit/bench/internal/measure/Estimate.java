package org.fmcit.bench.internal.measure;

import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * A number with its spread over {@code count} trials.
 *
 * @param low the lower end of a Wilson interval, of the mean minus one deviation, or of the
 *     interquartile range
 * @param deviation the sample's standard deviation; NaN unless this is a mean of several trials
 */
public record Estimate(double value, double low, double high, double deviation, int count) {
  private static final double Z_95 = 1.959963984540054;

  /** A share with its 95% interval after Wilson (1927). */
  public static Estimate rate(double share, int count) {
    double pull = Z_95 * Z_95 / count;
    double centre = (share + pull / 2) / (1 + pull);
    double reach = Math.sqrt(pull * share * (1 - share) + pull * pull / 4) / (1 + pull);
    return new Estimate(
        share, Math.max(0, centre - reach), Math.min(1, centre + reach), Double.NaN, count);
  }

  /** The mean of the values that are not NaN. */
  public static Optional<Estimate> mean(double[] values) {
    DescriptiveStatistics defined = new DescriptiveStatistics();
    for (double value : values) {
      if (!Double.isNaN(value)) {
        defined.addValue(value);
      }
    }
    int count = (int) defined.getN();
    if (count == 0) {
      return Optional.empty();
    }
    double mean = defined.getMean();
    double spread = defined.getStandardDeviation();
    return Optional.of(
        new Estimate(mean, mean - spread, mean + spread, count > 1 ? spread : Double.NaN, count));
  }

  /** The median, which one trial on a cold JVM does not move. */
  public static Estimate median(double[] values) {
    DescriptiveStatistics all = new DescriptiveStatistics(values);
    return new Estimate(
        all.getPercentile(50),
        all.getPercentile(25),
        all.getPercentile(75),
        Double.NaN,
        values.length);
  }
}
