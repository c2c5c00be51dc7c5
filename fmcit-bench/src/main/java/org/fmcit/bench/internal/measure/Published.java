package org.fmcit.bench.internal.measure;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.distribution.TDistribution;
import org.fmcit.InputException;

/**
 * A figure from a publication, with the digits that it was printed with.
 *
 * @param deviation zero if none was given
 * @param trials the number of trials behind the figure
 */
public record Published(String text, BigDecimal value, double deviation, int trials) {
  private static final String DECIMAL = "([0-9]+(?:\\.[0-9]+)?)";
  private static final Pattern FIGURE =
      Pattern.compile(DECIMAL + "(?: *(?:±|\\+-) *" + DECIMAL + ")?");

  public static Published parse(String text, Metric metric, int trials) {
    Matcher figure = FIGURE.matcher(text);
    if (!figure.matches()) {
      throw new InputException("Write a figure as 0.58 or 0.58 ± 0.04, not as '" + text + "'.");
    }
    BigDecimal value = new BigDecimal(figure.group(1));
    if (metric.isShare() && value.doubleValue() > 1) {
      throw new InputException("'" + metric.key() + "' lies between 0 and 1, unlike " + text + ".");
    }
    double deviation = figure.group(2) == null ? 0 : Double.parseDouble(figure.group(2));
    return new Published(text.replace("+-", "±"), value, deviation, trials);
  }

  /** Whether the difference is within sampling error at 95%; empty if that cannot be judged. */
  public Optional<Boolean> agreesWith(Estimate ours, Metric metric) {
    if (metric.isRate()) {
      return Optional.of(ratesAgree(ours, Estimate.rate(value.doubleValue(), trials)));
    }
    boolean judged = metric != Metric.SECONDS && ours.count() > 1;
    return judged ? Optional.of(meansAgree(ours)) : Optional.empty();
  }

  /** Newcombe (1998), method 10: the interval of a difference from two Wilson intervals. */
  private static boolean ratesAgree(Estimate a, Estimate b) {
    Estimate upper = a.value() >= b.value() ? a : b;
    Estimate lower = a.value() >= b.value() ? b : a;
    return upper.value() - lower.value()
        <= Math.hypot(upper.value() - upper.low(), lower.high() - lower.value());
  }

  /** Welch's t test, after allowing for the rounding of the printed figure. */
  private boolean meansAgree(Estimate ours) {
    double gap = Math.abs(ours.value() - value.doubleValue()) - value.ulp().doubleValue() / 2;
    double a = ours.deviation() * ours.deviation() / ours.count();
    double b = deviation * deviation / trials;
    if (gap <= 0 || a + b == 0) {
      return gap <= 0;
    }
    double degrees =
        (a + b) * (a + b) / (a * a / (ours.count() - 1) + b * b / Math.max(1, trials - 1));
    return new TDistribution(degrees).cumulativeProbability(gap / Math.sqrt(a + b)) <= 0.975;
  }
}
