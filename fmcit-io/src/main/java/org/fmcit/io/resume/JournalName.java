package org.fmcit.io.resume;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.io.internal.Sha256;
import org.fmcit.io.table.LoadedTable;
import org.fmcit.search.Discovery;

/** Names the file of a search by a hash of all that its stored work depends on. */
final class JournalName {
  private JournalName() {}

  static String of(Discovery search, LoadedTable table, Context context, String version) {
    List<Object> parts = new ArrayList<>();
    parts.addAll(List.of(version, context.backend().name(), context.seed().value()));
    parts.addAll(List.of(search.settings().and("bootstrap", 0), search.knowledge()));
    for (CiTest test : List.of(search.test(), search.screen())) {
      parts.addAll(List.of(test.name(), test.settings()));
    }
    parts.addAll(List.of(revisions(search), table.summary().sha256()));
    // The same bytes give other columns under other reading options.
    table.data().columns().forEach(column -> parts.addAll(List.of(column, column.fingerprint())));
    return hashed(parts);
  }

  /** Those of the search and of the tests that it asks. */
  static List<Integer> revisions(Discovery search) {
    int ofScreen = search.usesScreen() ? search.screen().revision() : 1;
    return List.of(search.revision(), search.test().revision(), ofScreen);
  }

  static String hashed(List<Object> parts) {
    MessageDigest digest = Sha256.newDigest();
    parts.forEach(part -> digest.update((part + "\0").getBytes(UTF_8)));
    return "resume-" + HexFormat.of().formatHex(digest.digest(), 0, 12) + ".bin";
  }
}
