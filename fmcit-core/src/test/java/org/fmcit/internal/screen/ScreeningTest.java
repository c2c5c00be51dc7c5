package org.fmcit.internal.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fmcit.DataSet;
import org.fmcit.Determination;
import org.fmcit.internal.message.Remedy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ScreeningTest {
  @ParameterizedTest
  @EnumSource(Trap.class)
  void aTrapGetsOneWarningThatNamesItsColumnsAndTheWayOut(Trap trap) {
    for (int rows : new int[] {500, 3000}) {
      List<String> warnings = trap.draw.apply(new Draft(rows, 1)).warnings();
      assertThat(warnings).hasSize(1);
      assertThat(Remedy.asFlags(warnings.get(0))).contains(trap.phrases);
    }
  }

  @ParameterizedTest
  @EnumSource(CleanTable.class)
  void aCleanTableGetsNone(CleanTable table) {
    for (int rows : new int[] {40, 150, 600, 3000}) {
      for (int seed = 1; seed <= 3; seed++) {
        DataSet data = table.draw(new Draft(rows, seed));
        assertThat(data.warnings()).as("%d rows, seed %d", rows, seed).isEmpty();
        assertThat(data.determinations()).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"LOGARITHM", "RANDOM_WALKS", "SHUFFLED_PANEL", "DOUBLED", "MINUS_999"})
  void aTableLongerThanTheSampleIsCheckedToo(Trap trap) {
    assertThat(trap.draw.apply(new Draft(60_000, 1)).warnings()).hasSize(1);
  }

  @Test
  void twinsDetermineEachOtherAndARoundingDoesNot() {
    assertThat(Trap.LOGARITHM.draw.apply(new Draft(300, 1)).determinations())
        .containsExactlyInAnyOrder(
            new Determination("a", List.of("b")), new Determination("b", List.of("a")));
    assertThat(Trap.WHOLE_LOGARITHM.draw.apply(new Draft(300, 1)).determinations())
        .containsExactly(new Determination("b", List.of("a")));
  }

  @Test
  void eachIndicatorIsDeterminedByTheOthers() {
    assertThat(Trap.ONE_HOT.draw.apply(new Draft(300, 1)).determinations())
        .extracting(Determination::column)
        .containsExactlyInAnyOrder("is0", "is1", "is2", "is3");
  }

  @Test
  void aRepeatedRowIsCounted() {
    assertThat(Trap.PARTLY_REPEATED.draw.apply(new Draft(300, 1)).warnings().get(0))
        .startsWith("30 of the 330 rows");
  }
}
