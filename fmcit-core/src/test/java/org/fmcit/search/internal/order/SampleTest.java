package org.fmcit.search.internal.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.stream.IntStream;
import org.fmcit.internal.linalg.Algebra;
import org.fmcit.search.internal.order.data.Block;
import org.fmcit.search.internal.order.data.Sample;
import org.junit.jupiter.api.Test;

/** A sample's features take far more room than its cells, so they must not outlive their use. */
class SampleTest {
  private static final int ROWS = 200;

  private static Sample sample() {
    Tables t = new Tables(ROWS, 1);
    t.number("a", i -> Math.exp(t.normal()));
    t.category("b", 4, i -> t.below(4));
    t.number("c", i -> Math.max(0, t.normal()));
    return Sample.of(t.data(), IntStream.range(0, ROWS).toArray(), Algebra.plain());
  }

  private static double[] covariances(Sample sample) {
    return sample.covariances(sample.product(0, 1), sample.variable(2).basis());
  }

  private record Renewed(Sample sample, double[] before, WeakReference<Block> oldFeatures) {
    static Renewed create() {
      Sample old = SampleTest.sample();
      double[] before = covariances(old).clone();
      return new Renewed(old.afresh(), before, new WeakReference<>(old.variable(2).basis()));
    }
  }

  @Test
  void neitherAFreshCopyNorTheThreadKeepsTheOldFeatures() {
    Renewed renewed = Renewed.create();
    System.gc();
    assertThat(renewed.oldFeatures().get()).isNull();
    assertThat(covariances(renewed.sample())).isNotEmpty().isEqualTo(renewed.before());
  }
}
