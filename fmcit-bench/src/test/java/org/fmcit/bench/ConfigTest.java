package org.fmcit.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.fmcit.bench.Runs.GRID;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.fmcit.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigTest {
  @TempDir Path folder;

  /** In the new text, ~ stands for a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          format: 1      | format: 2                                  | 1  | newer
          format: 1      | seed: 1                                    | 1  | 'format' is missing
          format: 1      | format: 1~seed: 1.5                        | 2  | whole number
          trials: 10     | trails: 10                                 | 2  | trials
          trials: 10     | trials: 0                                  | 2  | from 1 to
          trials: 10     | trials: 10~trials: 20                      | 3  | twice
          trials: 10     | trials: 10~alpha: 5%                       | 3  | below 1
          trials: 10     | trials:                                    | 2  | one value
          name: rates    | name: ../rates                             | 4  | a-z
          family: wave   | family: waves                              | 6  | wave
          test: probe    | search: pc                                 | 9  | no 'search'
          family: wave   | family: wave~        folder: here          | 6  | one of
          [40, 60]       | [40,~          -60]                        | 8  | -60
          [40, 60]       | [40, 40.0]                                 | 7  | twice
          [40, 60]       | []                                         | 7  | at least one
          [40, 60]       | 40                                         | 7  | list
          [40, 60]       | [40, 60                                    | 7  | not YAML
          rows: [40, 60] | dependent: [true]                          | 7  | both hypotheses
          test: probe    | test: fisherz                              | 10 | twice
          test: probe    | test: fisher                               | 9  | fisherz
          test: probe    | probe                                      | 9  | key: value
          test: probe    | {test: probe, name: =1+1}                  | 9  | starts with a letter
          test: probe    | {test: probe, only: [flip]}                | 9  | flip
          test: probe    | {test: probe, published: [{power: 1}]}     | 9  | source
          test: probe    | test: probe~        settings: {tga: 1}     | 10 | tag
          test: probe    | test: fmcit~        grid: {repeats: [18]}  | 10 | never reject
          type-i, power  | f1                                         | 11 | f1
          plots: []      | plots: [{x: steps, y: power}]              | 12 | steps
          """)
  void aBadConfigIsRefusedWithItsLine(String good, String bad, int line, String advice) {
    Path file = Runs.file(folder, GRID.replace(good, bad.replace('~', '\n')));
    assertThatThrownBy(() -> Config.load(file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("grid.yaml, line " + line + ":", advice);
  }

  @Test
  void aMangledConfigLoadsOrIsRefused() {
    Random random = new Random(1);
    String marks = " \n\t:-[]{},&*!|>'\"#%?0e.";
    for (int attempt = 0; attempt < 300; attempt++) {
      StringBuilder text = new StringBuilder(GRID);
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(6), "" + marks.charAt(random.nextInt(marks.length())));
      Throwable thrown = catchThrowable(() -> Config.load(Runs.file(folder, text.toString())));
      assertThat(thrown == null || thrown instanceof InputException)
          .as("%s%s", text, thrown)
          .isTrue();
    }
  }

  @Test
  void aSelectionMustNameWhatTheConfigHas() {
    Bench bench = Runs.bench(folder, GRID);
    assertThatThrownBy(() -> bench.where("method", List.of("fisher")))
        .hasMessageContaining("fisherz");
    assertThatThrownBy(() -> bench.where("row", List.of("40"))).hasMessageContaining("rows");
    assertThatThrownBy(() -> bench.with("trials", 0)).isInstanceOf(InputException.class);
  }
}
