package org.fmcit.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.TestProvider;
import org.fmcit.TestRegistry;

/**
 * Fisher-Z, which on an executor leaves a file for each job that starts. After {@link #FREE_JOBS}
 * it waits until the file "open" exists, so a test can kill a process at a known point.
 */
public final class GatedFisherZ implements CiTest, TestProvider {
  /** The system property that names the folder. Only executors have it. */
  static final String FOLDER = "gate.folder";

  static final int FREE_JOBS = 4;

  @Override
  public List<CiTest> tests() {
    return List.of(this);
  }

  @Override
  public String name() {
    return "gated";
  }

  @Override
  public FittedTest fitComplete(DataSet data, Context context) {
    String folder = System.getProperty(FOLDER);
    if (folder != null) {
      Path gate = Path.of(folder);
      int ticket = sign(gate, context);
      while (ticket >= FREE_JOBS && !Files.exists(gate.resolve("open"))) {
        LockSupport.parkNanos(20_000_000);
      }
    }
    return TestRegistry.load().get("fisherz").fitComplete(data, context);
  }

  /** Takes the next number, and writes the process id and what the job was given under it. */
  private static int sign(Path gate, Context context) {
    int ticket = 0;
    while (!gate.resolve("job-" + ticket).toFile().mkdir()) {
      ticket++;
    }
    String line =
        String.format(
            "%s threads=%s processors=%s backend=%s %s%n",
            ProcessHandle.current().pid(),
            context.threads(),
            Runtime.getRuntime().availableProcessors(),
            context.backend().name(),
            ManagementFactory.getRuntimeMXBean().getInputArguments());
    try {
      Path job = gate.resolve("job-" + ticket);
      Files.move(Files.writeString(job.resolve("part"), line), job.resolve("signed"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return ticket;
  }
}
