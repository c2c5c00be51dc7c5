package org.fmcit.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.fmcit.Context;
import org.fmcit.Settings;
import org.fmcit.TestRegistry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "info",
    description = "Show the version, the threads, the backend, and the tests with their settings.",
    footer = "  fmcit info --backend scalar")
final class InfoCommand implements Runnable {
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public void run() {
    Context context = common.context();
    TestRegistry registry = TestRegistry.load();
    PrintWriter out = common.out();
    out.println("version: " + Version.current());
    out.println("java: " + Runtime.version() + " on " + System.getProperty("os.arch"));
    out.println("heap: " + (Runtime.getRuntime().maxMemory() >> 20) + " MB");
    out.println("threads: " + context.threads());
    out.println("backend: " + context.backend().name());
    out.println("tests, with the defaults that --set changes:");
    for (String name : registry.names()) {
      Settings settings = registry.get(name).settings();
      out.println(String.format(Locale.ROOT, "  %-13s %s", name, settings).stripTrailing());
    }
  }
}
