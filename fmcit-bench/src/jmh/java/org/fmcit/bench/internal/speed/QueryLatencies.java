package org.fmcit.bench.internal.speed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.fmcit.bench.internal.report.Sheet;
import org.fmcit.bench.jmh.QueryBenchmark;
import org.fmcit.internal.Phrases;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.util.Statistics;

/** Runs {@link QueryBenchmark} over its grids. */
record QueryLatencies(SpeedPage page) {
  private static final int ROWS = 1000;
  private static final int CONDITIONS = 10;
  private static final int FEW_ROWS = 250;

  /** From these seconds a query at {@link #ROWS} rows, a quick run cuts a test's grid. */
  private static final double MODERATE = 0.05;

  private static final double SLOW = 0.8;

  private static final String METHOD =
      """
      One thread, on the data of the paper's Table 1. Each query is answered in full, on a set that its
      fit has not been asked. Times are medians of JMH iterations; the spread is half their range, and
      is blank for a single run.
      """;

  private static final String FITS =
      """
      The fit holds the work that queries share. For `fmcit-latent`, `basis`, `fisherz`, `ecit-fisherz`,
      `chisq` and `gsq` it includes a first query, which sets off any lazy training; their later queries
      take their sets from 12 columns. Tests that train for each set, such as `cdcit` and `gcm`, have that
      in the query. `chisq` and `gsq` get the columns cut into three levels.
      """;

  /** A test with its settings, on one size of table. */
  private record Size(String test, int rows, int conditions) {
    RunResult run(JmhRun length, String method) throws RunnerException {
      return length.of(
          QueryBenchmark.class,
          method,
          Map.of("test", test, "rows", rows, "conditions", conditions));
    }
  }

  private record Latency(double seconds, double spread, double bytes) {
    static Latency of(RunResult result) {
      Statistics times = result.getPrimaryResult().getStatistics();
      double queries = JmhRun.counter(result, "queries").getSum();
      return new Latency(
          times.getPercentile(50) * JmhRun.counter(result, "invocations").getSum() / queries,
          JmhRun.spread(times),
          JmhRun.counter(result, "bytes").getSum() / queries);
    }

    void addTo(Sheet sheet) {
      sheet.put("query_ms", "Query (ms)", SpeedPage.number(1e3 * seconds));
      sheet.put("spread_percent", "Spread (%)", SpeedPage.number(spread));
      sheet.put("allocated_kb", "Allocated a query (kB)", SpeedPage.number(bytes / 1e3));
    }
  }

  void everyTest(List<String> names) throws RunnerException {
    Sheet sheet = new Sheet();
    Lines overRows = new Lines();
    Lines overConditions = new Lines();
    for (String name : names) {
      String test = withSettings(name);
      double seconds = warmUp(test);
      String panel = seconds < MODERATE ? "Fast tests" : "Slow tests";
      for (Size size : sizes(test, seconds)) {
        System.err.println(
            test + ": " + size.rows() + " rows, " + Phrases.count(size.conditions(), "condition"));
        double fit =
            size.run(length(0), "fit").getPrimaryResult().getStatistics().getPercentile(50);
        Latency query = Latency.of(size.run(length(seconds), "queries"));
        sheet.startRow();
        sheet.put("test", "Test", test);
        sheet.put("rows", "Rows", size.rows());
        sheet.put("conditions", "Conditions", size.conditions());
        sheet.put("fit_ms", "Fit (ms)", SpeedPage.number(1e3 * fit));
        query.addTo(sheet);
        if (size.conditions() == CONDITIONS) {
          overRows.add(panel, test, size.rows(), 1e3 * query.seconds());
        }
        if (size.rows() == centralRows()) {
          overConditions.add(panel, test, size.conditions(), 1e3 * query.seconds());
        }
      }
    }
    page.write(
        "queries",
        sheet,
        METHOD + "\n" + FITS,
        Map.of(
            "rows",
            overRows.figure("Rows", "Query (ms)", "One query with 10 conditions, on one thread."),
            "conditions",
            overConditions.figure(
                "Conditions",
                "Query (ms)",
                "One query on " + centralRows() + " rows, on one thread.")));
  }

  void stepsAndRepeats() throws RunnerException {
    Effort effort = page.effort();
    Sheet sheet = new Sheet();
    Lines lines = new Lines();
    new Size("fmcit steps=5 repeats=20", centralRows(), CONDITIONS).run(warming(), "queries");
    for (int steps :
        effort.pick(List.of(2, 5), List.of(5, 15, 50), List.of(5, 10, 15, 25, 50, 100))) {
      for (int repeats :
          effort.pick(List.of(5, 20), List.of(20, 50, 100), List.of(20, 50, 100, 200))) {
        Size size =
            new Size("fmcit steps=" + steps + " repeats=" + repeats, centralRows(), CONDITIONS);
        System.err.println(size.test());
        Latency query =
            Latency.of(size.run(length(steps * repeats > 1000 ? SLOW : MODERATE), "queries"));
        sheet.startRow();
        sheet.put("steps", "Steps (L)", steps);
        sheet.put("repeats", "Repeats (B)", repeats);
        query.addTo(sheet);
        lines.add("fmcit", "B = " + repeats, steps, query.seconds());
      }
    }
    String caption = "One query on " + centralRows() + " rows with 10 conditions, once fitted.";
    page.write(
        "paper",
        sheet,
        caption + "\n" + METHOD,
        Map.of("steps", lines.figure("Steps (L)", "Query (s)", caption)));
  }

  private String withSettings(String name) {
    return name.equals("cdcit")
        ? page.effort().pick("cdcit sampler=strided epochs=5", "cdcit sampler=strided", name)
        : name;
  }

  /** Gets the test's code compiled, and returns a rough time for a query on the central size. */
  private double warmUp(String test) throws RunnerException {
    int rows = Math.min(FEW_ROWS, centralRows());
    JmhRun once = new JmhRun(0, 0, 1, 1);
    double few = Latency.of(new Size(test, rows, CONDITIONS).run(warming(), "queries")).seconds();
    double linear = few * centralRows() / rows;
    return linear >= 4 * SLOW
        ? linear
        : Latency.of(new Size(test, centralRows(), CONDITIONS).run(once, "queries")).seconds();
  }

  private JmhRun warming() {
    return page.effort() == Effort.SMOKE ? new JmhRun(0, 0, 1, 1) : new JmhRun(0, 1, 1, 1000);
  }

  private int centralRows() {
    return page.effort().pick(100, ROWS, ROWS);
  }

  /** A cross through the central size: other rows at 10 conditions, and other conditions. */
  private List<Size> sizes(String test, double seconds) {
    List<Integer> quickRows =
        seconds < MODERATE
            ? List.of(FEW_ROWS, ROWS, 4 * ROWS)
            : seconds < SLOW ? List.of(FEW_ROWS, ROWS, 2 * ROWS) : List.of(FEW_ROWS, ROWS);
    List<Integer> allRows = List.of(FEW_ROWS, 2 * FEW_ROWS, ROWS, 2 * ROWS, 4 * ROWS);
    List<Integer> preciseRows = seconds < SLOW ? allRows : allRows.subList(0, 4);
    List<Integer> quickConditions = seconds < SLOW ? List.of(1, 3) : List.of(1);
    List<Size> sizes = new ArrayList<>();
    for (int conditions :
        page.effort().pick(List.of(1), quickConditions, List.of(0, 1, 3, 25, 50))) {
      sizes.add(new Size(test, centralRows(), conditions));
    }
    for (int rows : page.effort().pick(List.of(centralRows()), quickRows, preciseRows)) {
      sizes.add(new Size(test, rows, CONDITIONS));
    }
    sizes.sort(Comparator.comparingInt(Size::rows).thenComparingInt(Size::conditions));
    return sizes;
  }

  private JmhRun length(double seconds) {
    JmhRun single = new JmhRun(0, 0, 1, 1);
    JmhRun quick = seconds < SLOW ? new JmhRun(0, seconds < MODERATE ? 1 : 0, 3, 80) : single;
    return page.effort()
        .pick(
            single, quick, seconds < SLOW ? new JmhRun(2, 3, 5, 1000) : new JmhRun(1, 1, 3, 2000));
  }
}
