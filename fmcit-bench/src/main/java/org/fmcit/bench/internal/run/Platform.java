package org.fmcit.bench.internal.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.fmcit.backend.Backend;
import org.fmcit.internal.Phrases;

/** Says what a trial ran on, without naming the machine or its user. */
public final class Platform {
  private static final String PROCESSOR = processor();

  private Platform() {}

  public static String describe(Backend backend) {
    return String.join(
        "; ",
        "fmcit "
            + Objects.requireNonNullElse(
                Platform.class.getPackage().getImplementationVersion(), "unpackaged"),
        "backend " + backend.name(),
        "JDK " + Runtime.version() + " (" + System.getProperty("java.vendor") + ")",
        System.getProperty("os.name") + " " + System.getProperty("os.arch"),
        "processor " + PROCESSOR,
        Phrases.count(Runtime.getRuntime().availableProcessors(), "core"));
  }

  /** The backend's name in such a description. */
  public static String backendIn(String description) {
    return description.replaceAll(".*; backend |; JDK.*", "");
  }

  private static String processor() {
    String fallback = System.getenv().getOrDefault("PROCESSOR_IDENTIFIER", "unknown");
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse(fallback);
    } catch (IOException | UncheckedIOException e) {
      return fallback;
    }
  }
}
