package org.fmcit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.List;
import org.fmcit.Column;
import org.fmcit.ColumnType;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class DataOptionsTest {
  private static final String TABLE =
      "a:b\nрост:size:site:k\n1,250:S:7:1\n-999:L:7:2\n2,500:NA:7:3\n3,750:L:7:1\n";
  private static final String FORMAT =
      "- --encoding windows-1251 --delimiter : --skip-lines 1 --decimal comma ";

  @Test
  void passesEveryChoiceToTheReader() {
    DataSet data =
        read(
            FORMAT
                + "--missing -999 --not-missing NA --drop-incomplete --levels size=S,NA,L --type k=categorical");
    assertThat(data.names()).containsExactly("рост", "size", "k");
    assertThat(data.columns())
        .extracting(Column::type)
        .containsExactly(ColumnType.NUMERIC, ColumnType.ORDINAL, ColumnType.CATEGORICAL);
    assertThat(data.column(0).values()).containsExactly(1.25, 2.5, 3.75);
    assertThat(data.column(1).values()).containsExactly(0, 1, 2);
  }

  @Test
  void choosesColumns() {
    assertThat(read(FORMAT + "--columns k,size").names()).containsExactly("k", "size");
    assertThat(read(FORMAT + "--drop рост,k", "site").names()).containsExactly("size", "site");
    assertThat(read(FORMAT.replace("lines 1", "lines 2") + "--no-header").names())
        .containsExactly("X1", "X2", "X4");
  }

  @ParameterizedTest
  @CsvSource({
    "--type k,NAME=TYPE",
    "--type k=number,numeric",
    "--levels k,NAME=LOW",
    "--encoding klingon,encoding",
    "--delimiter many,semicolon",
    "--decimal x,point or a comma"
  })
  void explainsABadOption(String option, String advice) {
    assertThatThrownBy(() -> read("- " + option))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(advice);
  }

  private static DataSet read(String arguments, String... named) {
    DataOptions options = CommandLine.populateCommand(new DataOptions(), arguments.split(" "));
    byte[] bytes = TABLE.getBytes(Charset.forName("windows-1251"));
    return options.read(new ByteArrayInputStream(bytes), List.of(named)).data();
  }
}
