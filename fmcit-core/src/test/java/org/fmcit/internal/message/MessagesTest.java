package org.fmcit.internal.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.fmcit.Column;
import org.fmcit.ColumnType;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.ProgressListener;
import org.junit.jupiter.api.Test;

class MessagesTest {
  private final List<String> heard = new ArrayList<>();
  private final ProgressListener listener =
      new ProgressListener() {
        @Override
        public void progress(String stage, long done, long total) {
          heard.add(stage);
        }

        @Override
        public void note(String message) {
          heard.add(message);
        }
      };

  @Test
  void onlyProgressIsMuted() {
    ProgressListener muted =
        Context.withDefaults().withListener(listener).withoutProgress().listener();
    muted.progress("stage", 0, 1);
    muted.note("A note.");
    muted.warning("A trap.");
    assertThat(heard).containsExactly("A note.", "Warning: A trap.");
  }

  @Test
  void theLogKeepsEachWarningOnceWithTheDatasFirst() {
    DataSet data = DataSet.of(Column.numeric("x", 1, 2)).withSourceWarnings(List.of("Source."));
    WarningLog log = WarningLog.about(data, listener);
    List.of("B.", "A.", "B.", "Source.").forEach(log::warning);
    assertThat(log.warnings()).containsExactly("Source.", "A.", "B.");
    assertThat(heard).containsExactly("Warning: Source.", "Warning: B.", "Warning: A.");
  }

  @Test
  void aRemedyIsACallInJavaAndAFlagInAShell() {
    assertForms(
        Remedy.TYPE.of("origin", ColumnType.CATEGORICAL),
        "`TableReader.withType(\"origin\", ColumnType.CATEGORICAL)`",
        "--type origin=categorical");
    assertForms(
        Remedy.DROP.of(List.of("a`\"$1", "it's")),
        "`TableReader.withoutColumns(List.of(\"a`\\\"$1\", \"it's\"))`",
        "--drop 'a`\"$1,it'\\''s'");
    assertForms(
        Remedy.MISSING.of(List.of("-999")),
        "`TableReader.withMissingMarkers(List.of(\"-999\"))`",
        "--missing=-999");
    assertForms(Remedy.DECIMAL.of(','), "`TableReader.withDecimalMark(',')`", "--decimal comma");
    assertForms(Remedy.NO_HEADER.toString(), "`TableReader.withHeader(false)`", "--no-header");
    assertForms(
        Remedy.SEARCH_SETTING.of("depth", -1), "`Discovery.with(\"depth\", -1)`", "--depth -1");
    assertForms(Remedy.TEST.of("basis"), "`TestRegistry.load().get(\"basis\")`", "--test basis");
    assertThat(Remedy.asFlags("Column '`A.b`'.")).isEqualTo("Column '`A.b`'.");
  }

  private static void assertForms(String remedy, String java, String flag) {
    assertThat(remedy).isEqualTo(java);
    assertThat(Remedy.asFlags("Use " + remedy + " or " + remedy + "."))
        .isEqualTo("Use " + flag + " or " + flag + ".");
  }
}
