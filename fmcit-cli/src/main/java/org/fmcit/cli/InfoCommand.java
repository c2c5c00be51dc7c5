package org.fmcit.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.fmcit.Context;
import org.fmcit.InputException;
import org.fmcit.Settings;
import org.fmcit.TestRegistry;
import org.fmcit.backend.BackendProvider;
import org.fmcit.backend.Backends;
import org.fmcit.internal.message.Remedy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "info",
    description = "Show the version, the threads, the backend, the devices, and the tests.",
    footer = {"  fmcit info", "  fmcit info --backend opencl --check"})
final class InfoCommand implements Runnable {
  @Option(
      names = "--check",
      description =
          "Compare the backend with the plain one and time a query, instead of listing the tests.")
  boolean check;

  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public void run() {
    Context context = common.context();
    PrintWriter out = common.out();
    out.println("version: " + Version.current());
    out.println("java: " + Runtime.version() + " on " + System.getProperty("os.arch"));
    out.println("heap: " + (Runtime.getRuntime().maxMemory() >> 20) + " MB");
    out.println("threads: " + context.threads());
    out.println("backend: " + context.backend().name());
    listDevices(out);
    if (check) {
      new BackendTrial(common, context).run();
    } else {
      listTests(out);
    }
  }

  private static void listDevices(PrintWriter out) {
    List<BackendProvider> providers = Backends.providers();
    if (providers.stream().noneMatch(provider -> provider.name().equals("opencl"))) {
      out.println("devices: 'fmcit info --backend opencl' lists the graphics cards");
    }
    for (BackendProvider provider : providers) {
      try {
        List<String> devices = provider.devices();
        if (!devices.isEmpty()) {
          out.println("devices of " + provider.name() + ", which --device picks from:");
          devices.forEach(device -> out.println("  " + device));
        }
      } catch (InputException e) {
        String why = Remedy.asFlags(String.valueOf(e.getMessage()));
        out.println("devices of " + provider.name() + ": none. " + why);
      }
    }
  }

  private static void listTests(PrintWriter out) {
    TestRegistry registry = TestRegistry.load();
    out.println("tests, with the defaults that --set changes:");
    for (String name : registry.names()) {
      Settings settings = registry.get(name).settings();
      out.println(String.format(Locale.ROOT, "  %-13s %s", name, settings).stripTrailing());
    }
  }
}
