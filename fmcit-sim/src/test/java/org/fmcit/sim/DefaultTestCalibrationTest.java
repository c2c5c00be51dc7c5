package org.fmcit.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.Seed;
import org.fmcit.TestResult;
import org.fmcit.latent.LatentTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded checks of the level and the power of {@code fmcit-latent}, with enough trials to fail. */
class DefaultTestCalibrationTest {
  private static final CiTest LATENT = LatentTest.withDefaults();
  private static final Context CONTEXT = Context.withDefaults();

  private static TestResult answer(CiTest test, Generator generator, int trial) {
    Sample.OfQuery sample = generator.drawQuery(new Seed(trial).derive("calibration check"));
    return test.fit(sample.data(), CONTEXT.withSeed(trial)).test(sample.query());
  }

  private static List<Double> pValues(CiTest test, Generator generator, int trials) {
    return CONTEXT.map(
        "trials",
        IntStream.range(0, trials).boxed().toList(),
        trial -> answer(test, generator, trial).pValue());
  }

  private static long rejections(List<Double> pValues, double level) {
    return pValues.stream().filter(p -> p <= level).count();
  }

  /**
   * Of 500 trials, a test of size 0.05 rejects more than 39 with a chance of 0.003, and one of size
   * 0.10 rejects no more with a chance of 0.06.
   */
  @ParameterizedTest
  @CsvSource({
    "tables, 0.85", "regions, 0.9", "sites, 0.9", "clinics, 0.9", "rare, 0.8", "rare-counts, 0.8",
    "given-away, 0.9", "tight, 0.9", "curved, 0.9", "skewed, 0.9", "product, 0.9", "scale, 0.9",
    "counts, 0.85"
  })
  void eachFamilyKeepsTheLevelAndFindsTheDependence(String family, double power) {
    List<Double> underNull = pValues(LATENT, Generator.named(family), 500);
    assertThat(rejections(underNull, 0.05)).isLessThanOrEqualTo(39);
    assertThat(rejections(underNull, 0.01)).isLessThanOrEqualTo(12);
    assertThat(rejections(underNull, 0.5)).as("p-values up to 0.5").isGreaterThan(100);
    List<Double> dependent = pValues(LATENT, Generator.named(family).with("dependent", true), 50);
    assertThat(rejections(dependent, 0.05) / 50.0).isGreaterThanOrEqualTo(power);
  }

  /** The same bound, on 500 trials over families and sizes in which networks are trained. */
  @Test
  void withItsNetworksItKeepsTheLevel() {
    long rejected = 0;
    for (String family : List.of("post-nonlinear", "strong")) {
      Generator generator = Generator.named(family).with("rows", 150).with("conditions", 10);
      rejected += rejections(pValues(LATENT, generator, 250), 0.05);
    }
    assertThat(rejected).isBetween(10L, 39L);
  }

  /**
   * The answers of revision 2. Whoever changes them must raise the revision, or stored trials and
   * interrupted searches would be mixed with the new answers.
   */
  @ParameterizedTest
  @CsvSource({
    "tables, 23.88, -4.309",
    "regions, 121.00, -7.104",
    "sites, 60.00, -12.091",
    "clinics, 38.66, -7.556",
    "rare, 32.16, -5.538",
    "given-away, 42.50, -7.325",
    "tight, 74.01, -12.819",
    "curved, 80.62, -15.037",
    "skewed, 42.94, -7.058",
    "wave, 42.41, -6.735",
    "flip, 15.41, -10.254",
    "counts, 28.86, -5.564",
  })
  void itsAnswersAreThoseOfItsRevision(String family, double statistic, double logP) {
    assertThat(LATENT.revision()).isEqualTo(2);
    TestResult result = answer(LATENT, Generator.named(family).with("dependent", true), 0);
    assertThat(result.statistic()).isCloseTo(statistic, withinPercentage(0.5));
    assertThat(Math.log10(result.pValue())).isCloseTo(logP, withinPercentage(0.5));
  }
}
