package org.fmcit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;

/** What a command did when it was run in this process. */
record Outcome(int status, String out, String err) {
  static Outcome of(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Outcome(status, out.toString(), err.toString());
  }

  Outcome assertSuccess() {
    assertThat(status).as(err).isZero();
    return this;
  }

  /** Status 2, no result, and a short last line with these words in place of a stack trace. */
  void assertRefusal(String... words) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).doesNotContain("\tat ", "Exception");
    List<String> lines = err.lines().toList();
    assertThat(lines.get(lines.size() - 1))
        .startsWith("fmcit: ")
        .contains(words)
        .hasSizeLessThan(500);
  }

  List<String[]> rows() {
    return assertSuccess().out.lines().skip(1).map(line -> line.split("\t", -1)).toList();
  }
}
