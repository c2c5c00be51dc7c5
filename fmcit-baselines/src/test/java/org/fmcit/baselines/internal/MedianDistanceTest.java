package org.fmcit.baselines.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.fmcit.internal.linalg.Algebra;

class MedianDistanceTest {
  @Property(tries = 100, seed = "1")
  void matchesTheDefinitionWithAndWithoutTies(
      @ForAll @IntRange(min = 1, max = 40) int rows,
      @ForAll @IntRange(min = 1, max = 50) int levels) {
    Random random = new Random(31L * rows + levels);
    double[][] columns = {
      random.ints(rows, 0, levels).asDoubleStream().toArray(),
      random.ints(rows, 0, levels).asDoubleStream().toArray()
    };
    double[] distances =
        IntStream.range(0, rows)
            .boxed()
            .flatMapToDouble(
                i ->
                    IntStream.range(0, i)
                        .mapToDouble(
                            j ->
                                Math.hypot(
                                    columns[0][i] - columns[0][j], columns[1][i] - columns[1][j])))
            .filter(distance -> distance > 0)
            .toArray();
    double expected = distances.length == 0 ? 1 : new Median().evaluate(distances);
    assertThat(MedianDistance.of(columns, rows, Algebra.plain()))
        .isCloseTo(expected, within(1e-12));
  }
}
