package org.fmcit.io.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.fmcit.TestResult;
import org.fmcit.internal.Phrases;
import org.fmcit.search.Evidence;
import org.fmcit.search.TestRecord;

/** The CSV cells that describe a query, alike in every table. */
public final class EvidenceCells {
  public static final String TEST_HEADER =
      "given,statistic,p_value,status,rows,alpha,independent,stage,test";
  public static final String HEADER = "verdict," + TEST_HEADER;
  private static final String NO_TEST = TEST_HEADER.replaceAll("[^,]", "");

  private EvidenceCells() {}

  /** What goes before a header: Excel needs the mark for other scripts, and scripts dislike it. */
  public static String start(List<String> names) {
    boolean ascii = names.stream().flatMapToInt(String::chars).allMatch(c -> c < 128);
    return ascii ? "" : Csv.BYTE_ORDER_MARK;
  }

  public static String of(Evidence evidence) {
    return Phrases.label(evidence.verdict())
        + ","
        + evidence.test().map(EvidenceCells::of).orElse(NO_TEST);
  }

  public static String of(TestRecord test) {
    TestResult result = test.result();
    boolean decided = result.status() != TestResult.Status.UNDECIDED;
    return String.join(
        ",",
        Csv.text(set(test.given())),
        decided ? Csv.number(result.statistic()) : "",
        decided ? Csv.number(result.pValue()) : "",
        Phrases.label(result.status()),
        Integer.toString(result.rows()),
        Csv.number(test.alpha()),
        Boolean.toString(test.independent()),
        test.stage().label(),
        Csv.text(test.test()));
  }

  /** A set is itself a line of CSV, so that a comma in a name does not split it. */
  public static String set(List<String> names) {
    StringJoiner set = new StringJoiner(",");
    for (String name : names) {
      boolean quoted = name.contains(",") || name.contains("\n") || name.startsWith("\"");
      set.add(quoted ? Csv.quoted(name) : name);
    }
    return set.toString();
  }

  /** Empty if there is no value. */
  public static String of(OptionalDouble value) {
    return value.isPresent() ? Csv.number(value.getAsDouble()) : "";
  }
}
