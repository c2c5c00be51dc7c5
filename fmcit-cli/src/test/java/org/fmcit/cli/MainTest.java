package org.fmcit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.Set;
import java.util.concurrent.CompletionException;
import org.fmcit.TestRegistry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MainTest {
  static Set<String> commands() {
    return Main.parser().getSubcommands().keySet();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasTheSharedOptionsAndAnExample(String command) {
    assertThat(Outcome.of(command, "--help").assertSuccess().out())
        .contains("--threads", "--backend", "--quiet", "--seed")
        .containsPattern("Example:\\R.*fmcit ");
  }

  @Test
  void infoNamesTheBackendTheThreadsAndEveryTest() {
    Outcome info = Outcome.of("--threads", 3, "info", "--backend", "scalar").assertSuccess();
    assertThat(info.out().lines())
        .contains("threads: 3")
        .anyMatch(l -> l.startsWith("backend: scalar"));
    assertThat(info.out()).contains(TestRegistry.load().names());
    assertThat(info.out()).containsPattern("devices.*opencl");
    assertThat(info.err()).isEmpty();
  }

  @Test
  void wrongUsageIsRefusedWithTheNearestSpelling() {
    Outcome.of("dscover").assertRefusal("Did you mean 'discover'?");
    Outcome.of("info", "--treads=2").assertRefusal("Did you mean '--threads'?");
    Outcome.of("info", "--threads", "many").assertRefusal("--threads", "many");
    Outcome.of("info", "--threads", 0).assertRefusal("at least 1");
    Outcome.of("info", "--backend", "vectr").assertRefusal("Did you mean 'vector'?");
    Outcome.of("info", "--backend", "opncl").assertRefusal("Did you mean 'opencl'?");
    Outcome.of("info", "--device", 1).assertRefusal("no devices", "--backend opencl");
    Outcome.of("test").assertRefusal("DATA");
    Outcome.of("--quiet").assertRefusal("Unknown option");
    assertThat(Outcome.of().status()).isEqualTo(2);
  }

  @Test
  void aFullHeapAndAForbiddenFileAreTheUsersToMend() {
    reported(new CompletionException(new OutOfMemoryError())).assertRefusal("JAVA_OPTS=-Xmx");
    reported(new UncheckedIOException(new AccessDeniedException("a.csv")))
        .assertRefusal("No permission", "a.csv");
  }

  @Test
  void aFaultOfOursGetsStatusOneAndAStackTrace() {
    Outcome outcome = reported(new IllegalStateException("broken"));
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("broken", "\tat ");
  }

  @Test
  void aResultThatCannotBeWrittenIsNoSuccess() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    StringWriter err = new StringWriter();
    int status = Main.run(new PrintWriter(closed), new PrintWriter(err), "info");
    new Outcome(status, "", err.toString()).assertRefusal("Standard output");
  }

  private static Outcome reported(Throwable failure) {
    StringWriter err = new StringWriter();
    return new Outcome(Failures.report(failure, new PrintWriter(err)), "", err.toString());
  }
}
