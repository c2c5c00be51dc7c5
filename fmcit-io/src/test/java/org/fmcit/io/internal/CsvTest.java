package org.fmcit.io.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CsvTest {
  @Test
  void formulasBecomeTextAndOtherTextIsUnchanged() {
    assertThat(Csv.textRow(List.of("=1+1", "+a", "-a", "@a", " =a", "'=a", "a-b", "it's")))
        .isEqualTo("'=1+1,'+a,'-a,'@a,' =a,''=a,a-b,it's\n");
  }

  @Test
  void separatorsAndQuotesAreQuoted() {
    assertThat(Csv.textRow(List.of("a\"b", "a,b", "a;b", "a\nb")))
        .isEqualTo("\"a\"\"b\",\"a,b\",\"a;b\",\"a\nb\"\n");
  }

  @Property(tries = 200, seed = "1")
  void numbersReadBackExactly(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits) + 0.0;
    String cell = Csv.number(value);
    assertThat(cell.isEmpty() ? null : Double.valueOf(cell))
        .isEqualTo(Double.isNaN(value) ? null : Double.valueOf(value));
  }
}
