package org.fmcit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * The scripts' own logic, with stand-ins for Maven and Java. scripts/ has checks with the real
 * ones.
 */
@EnabledOnOs({OS.LINUX, OS.MAC})
class LauncherTest {
  private static final String MAVEN =
      """
      echo "$*" >>"$JAVA_HOME/builds"
      echo "noise from Maven"
      [ ! -e fmcit-cli/src/main/broken ] || exit 1
      sleep 0.2
      for word; do
        case $word in -Dlauncher.lib=*) mkdir -p "${word#*=}" && touch "${word#*=}/cli.jar" ;; esac
      done
      """;
  private static final String JAVA =
      """
      echo "WARNING: Using incubator modules: jdk.incubator.vector" >&2
      echo "another message" >&2
      printf '%s\\n' "$@"
      case $* in
        *-XX:DumpLoadedClassList=* | *-Xshare:dump*)
          [ ! -e "$JAVA_HOME/cannot-share" ] || exit 1
          echo "$*" >>"$JAVA_HOME/trials"
          for word; do
            case $word in -XX:DumpLoadedClassList=* | -XX:SharedArchiveFile=*) echo classes >"${word#*=}" ;; esac
          done
          exit 0
      esac
      exit 7
      """;

  @TempDir Path folder;
  private Path sources;

  @BeforeEach
  void makeACheckout() throws IOException {
    Path checkout = folder.resolve("a checkout");
    sources = Files.createDirectories(checkout.resolve("fmcit-cli/src/main"));
    Files.createDirectories(checkout.resolve("fmcit-cli/src/dist/bin"));
    for (String file :
        List.of("fmcit", "fmcit-cli/src/dist/bin/fmcit", "pom.xml", "fmcit-cli/pom.xml")) {
      Files.copy(Tables.ROOT.resolve(file), checkout.resolve(file), COPY_ATTRIBUTES);
    }
    Path bin = Files.createDirectory(folder.resolve("bin"));
    Files.createSymbolicLink(bin.resolve("link"), Path.of("../a checkout/fmcit"));
    for (Map.Entry<String, String> tool : Map.of("mvn", MAVEN, "java", JAVA).entrySet()) {
      Path script = Files.writeString(bin.resolve(tool.getKey()), "#!/bin/sh\n" + tool.getValue());
      assertThat(script.toFile().setExecutable(true)).isTrue();
    }
  }

  private Process start(String... args) throws IOException {
    // Java stops reading a process's pipes when it exits, but the launcher's filter outlives it a
    // little.
    String untilErrorsEnd = "set -o pipefail; { \"$0\" \"$@\" 2>&1 >&3 | cat >&2; } 3>&1";
    List<String> command =
        new ArrayList<>(
            List.of("bash", "-c", untilErrorsEnd, folder.resolve("bin/link").toString()));
    command.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    Map<String, String> environment = builder.environment();
    environment.put("PATH", folder.resolve("bin") + ":" + environment.get("PATH"));
    environment.put("JAVA_HOME", folder.toString());
    environment.put("JAVA_OPTS", "-Xmx1g  -XX:+UseG1GC");
    environment.put("FMCIT_CLASSPATH", "my tests/*");
    environment.remove("FMCIT_PROFILES");
    return builder.start();
  }

  private static Outcome finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Outcome(process.waitFor(), out, err);
  }

  private List<String> builds() throws IOException {
    return Files.readAllLines(folder.resolve("builds"));
  }

  @Test
  void passesOnArgumentsOptionsAndTheStatus() throws Exception {
    Outcome outcome = finish(start("test", "two words", "*", ""));
    assertThat(outcome.status()).isEqualTo(7);
    assertThat(outcome.out().lines())
        .containsSequence("--add-modules", "jdk.incubator.vector")
        .containsSequence("-Xmx1g", "-XX:+UseG1GC", "-cp")
        .doesNotContain("-XX:+UseParallelGC", "-Xms384m", "noise from Maven")
        .anyMatch(line -> line.endsWith("/cli.jar:my tests/*"))
        .endsWith("org.fmcit.cli.Main", "test", "two words", "*", "");
    assertThat(outcome.err()).contains("another message").doesNotContain("incubator");
  }

  @Test
  void buildsOnceForEachStateOfTheSources() throws Exception {
    Process first = start("info");
    Process second = start("info");
    assertThat(List.of(finish(first), finish(second), finish(start("info"))))
        .allMatch(outcome -> outcome.status() == 7);
    assertThat(builds()).hasSize(1);
    Files.writeString(sources.resolve("New.java"), "class New {}");
    finish(start("info"));
    assertThat(builds()).hasSize(2);
  }

  @Test
  void anUnpackedArchiveSharesItsClassesFromTheFirstRunAndAfterAMove() throws Exception {
    Path home = unpack();
    for (int run = 0; run < 2; run++) {
      assertThat(finish(start("info")).out())
          .contains("-XX:SharedArchiveFile=")
          .doesNotContain("-Xshare:dump");
      assertThat(Files.readAllLines(folder.resolve("trials"))).hasSize(2);
    }
    link(Files.move(home, folder.resolve("elsewhere")));
    finish(start("info"));
    assertThat(Files.readAllLines(folder.resolve("trials"))).hasSize(4);
  }

  @Test
  void aJavaThatCannotShareClassesRunsWithout() throws Exception {
    unpack();
    Files.createFile(folder.resolve("cannot-share"));
    Outcome outcome = finish(start("info"));
    assertThat(outcome.status()).isEqualTo(7);
    assertThat(outcome.out()).doesNotContain("-XX:SharedArchiveFile=");
  }

  private Path unpack() throws IOException {
    Path home = Files.move(sources.resolveSibling("dist"), folder.resolve("an archive"));
    Files.createFile(Files.createDirectory(home.resolve("lib")).resolve("cli.jar"));
    link(home);
    return home;
  }

  private void link(Path home) throws IOException {
    Files.delete(folder.resolve("bin/link"));
    Files.createSymbolicLink(folder.resolve("bin/link"), home.resolve("bin/fmcit"));
  }

  @Test
  void optionalModulesAreBuiltOnlyWhenAskedFor() throws Exception {
    finish(start("discover", "nd4j"));
    finish(start("info", "--backend", "nd4j"));
    finish(start("info", "--backend=opencl"));
    finish(start("bench", "--spark=local"));
    assertThat(builds())
        .extracting(line -> line.replaceAll(".* -P (\\S+) .*", "$1"))
        .containsExactly("launcher", "launcher,nd4j", "launcher,opencl", "launcher,spark");
  }

  @Test
  void aFailedBuildIsShownAndNoOlderOneRuns() throws Exception {
    finish(start("info"));
    Files.createFile(sources.resolve("broken"));
    Outcome outcome = finish(start("info"));
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains("noise from Maven", "The build failed");
  }
}
