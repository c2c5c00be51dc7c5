import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.Query;
import org.fmcit.Seed;
import org.fmcit.TestResult;
import org.fmcit.check.CheckResult;
import org.fmcit.check.Claim;
import org.fmcit.check.GraphCheck;
import org.fmcit.check.Verdict;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.graph.GraphKind;
import org.fmcit.io.graph.TetradText;
import org.fmcit.io.table.TableReader;
import org.fmcit.sim.Generator;
import org.fmcit.sim.Sample;

/**
 * Checks each table against its true graph, against that graph less a random edge, and against it
 * with a random false edge. Run it through scripts/measure-check.
 */
public final class MeasureCheck {
  private static final long SEED = Long.getLong("seed", 1);
  private static final double SHARE_OF_DRAWS = Double.parseDouble(System.getProperty("share", "1"));
  private static final int CHANGES_OF_A_FILE = 3;
  private static final List<String> CUTS = List.of("0.05", "0.01", "0.001", "0.0001", "0.00001");

  private record Family(String label, String name, int draws, double missing) {}

  private static final List<Family> FAMILIES =
      List.of(
          new Family("post-nonlinear-sem", "post-nonlinear-sem", 200, 0),
          new Family("interactions-sem", "interactions-sem", 200, 0),
          new Family("spread-sem", "spread-sem", 25, 0),
          new Family("mixed-sem", "mixed-sem", 25, 0),
          new Family("mixed-sem with 5% missing", "mixed-sem", 25, 0.05));

  private final Map<String, Map<String, Long>> totals = new LinkedHashMap<>();
  private final List<String> rows = new ArrayList<>();

  public static void main(String[] args) throws IOException {
    if (args.length == 0) {
      System.err.println("Usage: scripts/measure-check OUTPUT_FOLDER [FOLDER_OF_TABLES...]");
      System.exit(2);
    }
    MeasureCheck study = new MeasureCheck();
    Path out = Files.createDirectories(Path.of(args[0]));
    for (Family family : FAMILIES) {
      study.simulate(family);
      study.write(out);
    }
    for (int i = 1; i < args.length; i++) {
      study.readAll(Path.of(args[i]));
      study.write(out);
    }
  }

  private void write(Path out) throws IOException {
    Files.write(out.resolve("draws.csv"), rows);
    Files.writeString(out.resolve("tables.md"), tables());
  }

  private void simulate(Family family) {
    for (int draw = 0; draw < family.draws() * SHARE_OF_DRAWS; draw++) {
      int columns = family.name().startsWith("interactions") ? 10 + 5 * (draw % 3) : 10 + draw % 11;
      Sample.OfGraph sample =
          Generator.named(family.name())
              .with("rows", 1000)
              .with("columns", columns)
              .with("missing", family.missing())
              .drawGraph(new Seed(SEED).derive(family.label()).derive(draw));
      measure(family.label(), Integer.toString(draw), sample.data(), sample.truth(), 1);
    }
  }

  private void readAll(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file :
          files.filter(f -> f.toString().matches(".*\\.csv(\\.gz)?")).sorted().toList()) {
        String name = file.getFileName().toString().replaceFirst("\\.csv.*", "");
        Graph truth = TetradText.read(file.resolveSibling(name + ".graph.txt"));
        DataSet data = TableReader.withDefaults().keeping(truth.names()).read(file).data();
        if (truth.kind() == GraphKind.DAG) {
          measure(name.replaceFirst("-\\d$", ""), name, data, truth, CHANGES_OF_A_FILE);
        } else {
          System.err.println("Skipped " + name + ", whose graph is no DAG.");
        }
      }
    }
  }

  private void measure(String group, String draw, DataSet data, Graph truth, int changes) {
    Remembering test = new Remembering(GraphCheck.withDefaults().test(), truth.nodeCount());
    GraphCheck check = GraphCheck.withDefaults().withTest(test);
    Map<String, Long> counts = new LinkedHashMap<>();
    CheckResult ofTruth = check.run(data, truth);
    add(counts, "tables", true);
    add(counts, "true_graph_objected", !ofTruth.claims(Verdict.MISSING_EDGE).isEmpty());
    counts.put("true_edges", (long) truth.edges().size());
    counts.put("true_edges_unsupported", (long) ofTruth.claims(Verdict.UNSUPPORTED_EDGE).size());
    counts.put("undecided", (long) ofTruth.claims(Verdict.UNDECIDED).size());
    List<Double> nulls = test.pValuesOfAbsentPairs(truth);
    counts.put("true_independences", (long) nulls.size());
    for (String cut : CUTS) {
      counts.put("below_" + cut, nulls.stream().filter(p -> p <= Double.parseDouble(cut)).count());
    }

    Random random = new Random(new Seed(SEED).derive(group).derive(draw).value());
    List<Edge> edges = new ArrayList<>(truth.edges());
    Collections.shuffle(edges, random);
    for (Edge removed : edges.subList(0, changes)) {
      CheckResult result = check.run(data, graph(truth, edges.stream().filter(e -> e != removed)));
      List<Claim> missing = result.claims(Verdict.MISSING_EDGE);
      add(counts, "changes", true);
      add(counts, "removed_objected", missing.stream().anyMatch(c -> isAbout(c, removed)));
      add(counts, "removed_first", !missing.isEmpty() && isAbout(missing.get(0), removed));
      Optional<Claim> smallest =
          missing.stream().min(Comparator.comparing(c -> c.result().pValue()));
      add(counts, "removed_smallest_p", smallest.filter(c -> isAbout(c, removed)).isPresent());

      Edge added = falseEdge(truth, random);
      Optional<Verdict> verdict =
          check
              .run(data, graph(truth, Stream.concat(edges.stream(), Stream.of(added))))
              .claim(added.from(), added.to())
              .map(Claim::verdict);
      add(counts, "added_unsupported", verdict.equals(Optional.of(Verdict.UNSUPPORTED_EDGE)));
    }
    record(group, draw, counts);
  }

  private static boolean isAbout(Claim claim, Edge edge) {
    return claim.isAbout(edge.from(), edge.to());
  }

  private static void add(Map<String, Long> counts, String name, boolean happened) {
    counts.merge(name, happened ? 1L : 0L, Long::sum);
  }

  private static Graph graph(Graph truth, Stream<Edge> edges) {
    Graph.Builder builder = Graph.builder(truth.names());
    edges.forEach(builder::add);
    return builder.build();
  }

  private static Edge falseEdge(Graph truth, Random random) {
    while (true) {
      String from = truth.names().get(random.nextInt(truth.nodeCount()));
      String to = truth.names().get(random.nextInt(truth.nodeCount()));
      Edge edge = Edge.directed(from, to);
      if (!from.equals(to)
          && !truth.isAdjacent(from, to)
          && graph(truth, Stream.concat(truth.edges().stream(), Stream.of(edge)))
              .directedCycle()
              .isEmpty()) {
        return edge;
      }
    }
  }

  private void record(String group, String draw, Map<String, Long> counts) {
    if (rows.isEmpty()) {
      rows.add("data,draw," + String.join(",", counts.keySet()));
    }
    String cells = counts.values().stream().map(String::valueOf).collect(Collectors.joining(","));
    rows.add(group + "," + draw + "," + cells);
    System.err.println(rows.get(rows.size() - 1));
    Map<String, Long> total = totals.computeIfAbsent(group, key -> new LinkedHashMap<>());
    counts.forEach((name, count) -> total.merge(name, count, Long::sum));
  }

  private String tables() {
    StringBuilder text = new StringBuilder("# Checks of a graph\n\n");
    text.append("Written by `scripts/measure-check` with the seed " + SEED + ".");
    text.append(
        " [docs/check.md](../../docs/check.md#how-often-it-is-right) gives the method.\n\n");
    text.append(
        "| Data | True graph said to miss an edge | Removed edge objected to | Removed edge");
    text.append(" ranked first | Removed edge has the smallest p | False edge unsupported");
    text.append(" | True edges unsupported |\n|---|---|---|---|---|---|---|\n");
    totals.forEach(
        (group, total) -> {
          text.append("| " + group + share(total, "true_graph_objected", "tables"));
          Stream.of("removed_objected", "removed_first", "removed_smallest_p", "added_unsupported")
              .forEach(name -> text.append(share(total, name, "changes")));
          text.append(share(total, "true_edges_unsupported", "true_edges") + " |\n");
        });
    text.append(
        "\n## The tail of the test\n\nThe true graphs' tests of independence, and how many");
    text.append(
        " gave a p-value up to each bound. Past about 50 columns, only the tests that the"
            + " screen passed on are counted.\n\n| Data | Tests | "
            + String.join(" | ", CUTS));
    text.append(" |\n|---|---|" + "---|".repeat(CUTS.size()) + "\n");
    totals.forEach(
        (group, total) -> {
          text.append("| " + group + " | " + total.get("true_independences"));
          CUTS.forEach(cut -> text.append(" | " + total.get("below_" + cut)));
          text.append(" |\n");
        });
    return text.toString();
  }

  private static String share(Map<String, Long> total, String part, String whole) {
    return " | " + total.get(part) + " / " + total.get(whole);
  }

  /** Answers a query about the whole table once, so that a changed graph costs only its changes. */
  private static final class Remembering implements CiTest {
    private final CiTest test;
    private final int columns;
    private final Map<Query, TestResult> answers = new ConcurrentHashMap<>();
    private List<Query> ofTrueGraph;
    private List<String> names;

    Remembering(CiTest test, int columns) {
      this.test = test;
      this.columns = columns;
    }

    List<Double> pValuesOfAbsentPairs(Graph truth) {
      return ofTrueGraph.stream()
          .filter(query -> !truth.isAdjacent(names.get(query.x()), names.get(query.y())))
          .map(answers::get)
          .filter(result -> result.status() != TestResult.Status.UNDECIDED)
          .map(TestResult::pValue)
          .toList();
    }

    @Override
    public String name() {
      return test.name();
    }

    @Override
    public int minimumRows(int conditions) {
      return test.minimumRows(conditions);
    }

    @Override
    public FittedTest fitComplete(DataSet data, Context context) {
      return test.fitComplete(data, context);
    }

    @Override
    public FittedTest fit(DataSet data, Context context) {
      FittedTest fitted = test.fit(data, context);
      if (data.columnCount() < columns) {
        return fitted;
      }
      names = data.names();
      return new FittedTest() {
        @Override
        public TestResult test(Query query) {
          return fitted.test(query);
        }

        @Override
        public FittedTest announce(Collection<Query> queries) {
          ofTrueGraph = ofTrueGraph == null ? List.copyOf(queries) : ofTrueGraph;
          FittedTest view =
              fitted.announce(queries.stream().filter(q -> !answers.containsKey(q)).toList());
          return query -> {
            if (!answers.containsKey(query)) {
              answers.putIfAbsent(query, view.test(query));
            }
            return answers.get(query);
          };
        }
      };
    }
  }
}
