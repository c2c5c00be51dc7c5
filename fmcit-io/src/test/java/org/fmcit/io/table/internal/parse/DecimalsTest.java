package org.fmcit.io.table.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.fmcit.io.internal.text.Grid;
import org.junit.jupiter.api.Test;

/** The reference is Java's own parser. */
class DecimalsTest {
  @Test
  void roundsAsJavaDoesEvenBesideAMidpoint() {
    Random random = new Random(1);
    for (int trial = 0; trial < 10_000; trial++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(-40, 25));
      BigDecimal midpoint = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
      assertRead(Double.toString(value));
      for (RoundingMode mode : List.of(RoundingMode.UP, RoundingMode.DOWN)) {
        BigDecimal near = midpoint.round(new MathContext(random.nextInt(15, 22), mode));
        assertRead(trial % 2 == 0 ? near.toString() : near.toPlainString());
      }
    }
  }

  @Test
  void readsTheEdges() {
    List.of(
            "9007199254740993",
            "9007199254740993.0",
            "4503599627370497.5",
            "0.9999999999999999999",
            "1.8446744073709551616",
            "-0.000000000000000000000000000",
            "0.50000000000000000",
            "1e-48",
            "1e-49")
        .forEach(DecimalsTest::assertRead);
  }

  @Test
  void needsNoStringForMostSeventeenDigitNumbers() {
    long slow =
        new Random(2)
            .longs(10_000, (long) 1e16, (long) 1e17)
            .filter(digits -> Double.isNaN(Decimals.round(digits, -17)))
            .count();
    assertThat(slow).isLessThan(50);
  }

  private static void assertRead(String cell) {
    Grid grid = new Grid("numbers", false, 0);
    grid.add(cell);
    grid.endRow(1);
    NumberScanner scanner = new NumberScanner();
    assertThat(scanner.scan(grid, 0, 0)).isTrue();
    assertThat(Double.valueOf(scanner.withPoint)).as(cell).isEqualTo(Double.valueOf(cell));
  }
}
