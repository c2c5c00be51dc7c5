package org.fmcit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Scripts written against the release still parse. ReleasedFilesTest holds a config's keys. */
class ReleasedVocabularyTest {
  private static final String REQUIRED = " (required)";

  private final List<String> released =
      Files.readAllLines(Tables.ROOT.resolve("compatibility/released/vocabulary.txt"));
  private final Set<String> present = Vocabulary.words();

  ReleasedVocabularyTest() throws IOException {}

  @Test
  void everyCommandFlagAndSettingIsStillThere() {
    assertThat(released).contains("fmcit discover --alpha VALUE", "test fmcit steps");
    assertThat(released)
        .filteredOn(word -> !present.contains(word))
        .filteredOn(word -> !present.contains(word.replace(REQUIRED, "")))
        .isEmpty();
  }

  @Test
  void noReleasedCommandRequiresMore() {
    assertThat(present)
        .filteredOn(word -> word.endsWith(REQUIRED))
        .filteredOn(word -> released.contains(word.replaceFirst(" [-#].*", "")))
        .isSubsetOf(released);
  }
}
