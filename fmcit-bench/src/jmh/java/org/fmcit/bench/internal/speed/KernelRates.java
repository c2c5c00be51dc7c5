package org.fmcit.bench.internal.speed;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fmcit.backend.Backends;
import org.fmcit.bench.internal.report.Figure;
import org.fmcit.bench.internal.report.Sheet;
import org.fmcit.bench.jmh.KernelBenchmark;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.util.Statistics;

/** Runs {@link KernelBenchmark} on each backend and width of vector, in forks of their own. */
record KernelRates(SpeedPage page) {
  private static final String NOTES =
      """
      GFLOP/s on one thread, in single precision, for a 13-width-width-12 ReLU network. Only the products
      are counted, but the time includes noise, activations and Adam. Sampling takes 10 steps on 500 rows,
      or on the larger batch that a backend prefers; training takes batches of 500 rows. The spread is half
      the range of the JMH iterations. `-XX:UseAVX=2` changes nothing on a processor without AVX-512.
      """;

  private record Variant(String backend, List<String> javaOptions) {
    String label() {
      return (backend + " " + String.join(" ", javaOptions)).strip();
    }
  }

  void measure(boolean nd4j) throws RunnerException {
    JmhRun length =
        page.effort()
            .pick(new JmhRun(1, 0, 1, 1), new JmhRun(1, 16, 3, 350), new JmhRun(3, 9, 5, 1000));
    List<Variant> variants = variants(nd4j);
    Sheet sheet = new Sheet();
    Map<String, Map<String, List<Figure.Point>>> panels = new LinkedHashMap<>();
    double highest = 0;
    for (Variant variant : variants) {
      for (int width : page.effort().pick(List.of(32), List.of(32, 256), List.of(32, 128, 256))) {
        System.err.println(variant.label() + ": width " + width);
        sheet.startRow();
        sheet.put("backend", "Backend", variant.label());
        sheet.put("width", "Width", width);
        for (String work : List.of("sampling", "training")) {
          Map<String, Object> parameters = Map.of("backend", variant.backend(), "width", width);
          String[] javaOptions = variant.javaOptions().toArray(String[]::new);
          Statistics flops =
              JmhRun.counter(
                  length.of(KernelBenchmark.class, work, parameters, javaOptions), "flops");
          Figure.Point rate =
              new Figure.Point(
                  variants.indexOf(variant),
                  flops.getPercentile(50) / 1e9,
                  flops.getMin() / 1e9,
                  flops.getMax() / 1e9);
          sheet.put(work + "_gflops", "GFLOP/s, " + work, SpeedPage.number(rate.y()));
          sheet.put(work + "_spread_percent", "Spread (%)", SpeedPage.number(JmhRun.spread(flops)));
          panels
              .computeIfAbsent("Width " + width + ", " + work, key -> new LinkedHashMap<>())
              .put(variant.label(), List.of(rate));
          highest = Math.max(highest, rate.high());
        }
      }
    }
    Figure figure =
        new Figure(
            "The speed of the backends",
            Figure.Style.DOTS,
            Figure.Axis.linear("Backend", 0, variants.size()),
            Figure.Axis.linear("GFLOP/s", 0, highest),
            variants.stream().map(Variant::label).toList(),
            panels,
            List.of(),
            "One thread. Bars span the iterations.");
    page.write(
        "kernels",
        sheet,
        NOTES + (nd4j ? "" : "ND4J was not run; `--nd4j` adds it."),
        Map.of("rates", figure));
  }

  private static List<Variant> variants(boolean nd4j) {
    List<Variant> variants = new ArrayList<>();
    if (Backends.fallbackNote().isEmpty()) {
      variants.add(new Variant("vector", List.of()));
      // Other processors have no such option.
      if (Set.of("amd64", "x86_64").contains(System.getProperty("os.arch"))) {
        variants.add(new Variant("vector", List.of("-XX:UseAVX=2")));
      }
      variants.add(new Variant("vector", List.of("-XX:MaxVectorSize=16")));
    }
    variants.add(new Variant("scalar", List.of()));
    if (nd4j) {
      variants.add(new Variant("nd4j", List.of()));
    }
    return variants;
  }
}
