package org.fmcit.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.InputException;
import org.fmcit.Query;
import org.fmcit.TestRegistry;
import org.fmcit.TestResult;
import org.fmcit.internal.Phrases;
import org.fmcit.io.internal.Csv;
import org.fmcit.io.table.LoadedTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "test",
    description = {
      "Test whether X is independent of Y given other columns.",
      "Prints TSV, one row a query. A small p-value speaks against independence."
    },
    footer = {
      "  fmcit test examples/sem.csv --x X1 --y X2 --given X3,X4",
      "  fmcit test data.csv --queries queries.tsv --test fmcit --repeats 200"
    })
final class TestCommand implements Runnable {
  @Option(names = "--x", paramLabel = "NAME", description = "The first column.")
  @Nullable String x;

  @Option(names = "--y", paramLabel = "NAME", description = "The second column.")
  @Nullable String y;

  @Option(names = "--given", paramLabel = "NAME,...", description = "The conditioning set (empty).")
  List<String> given = new ArrayList<>();

  @Option(
      names = "--queries",
      paramLabel = "FILE",
      description = "Many queries: TSV with the columns x, y and given.")
  @Nullable Path queryFile;

  @Option(
      names = "--test",
      paramLabel = "NAME",
      description = "The test (fmcit-latent); 'fmcit info' lists them.")
  String testName = "fmcit-latent";

  @Mixin TestFlags testFlags = new TestFlags();
  @Mixin DataOptions dataOptions = new DataOptions();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public void run() {
    List<NamedQuery> asked = asked();
    CiTest test = TestRegistry.load().get(testName).with(testFlags.settings());
    Context context = common.context();
    LoadedTable table =
        dataOptions.read(System.in, asked.stream().flatMap(NamedQuery::mentions).toList());
    List<Query> queries = asked.stream().map(query -> query.resolve(table, test)).toList();
    common.describe(table.summary());

    List<TestResult> results = test.fit(table.data(), context).testAll(queries, context);

    PrintWriter out = common.out();
    out.print("x\ty\tgiven\tstatistic\tp_value\trows\tstatus\n");
    for (int i = 0; i < results.size(); i++) {
      out.print(row(asked.get(i), table.data().names(), results.get(i)) + "\n");
    }
  }

  private List<NamedQuery> asked() {
    if (queryFile != null) {
      if (x != null || y != null || !given.isEmpty()) {
        throw new InputException("Give either --queries or --x, --y and --given, not both.");
      }
      return NamedQuery.readAll(queryFile);
    }
    if (x == null || y == null) {
      throw new InputException("Name two columns with --x and --y, or a file with --queries.");
    }
    return List.of(new NamedQuery(x, y, String.join(",", given), ""));
  }

  private static String row(NamedQuery query, List<String> columns, TestResult result) {
    boolean undecided = result.status() == TestResult.Status.UNDECIDED;
    return String.join(
        "\t",
        cell(query.x()),
        cell(query.y()),
        cell(String.join(",", query.givenAmong(columns))),
        undecided ? "NA" : number(result.statistic()),
        undecided ? "NA" : number(result.pValue()),
        Integer.toString(result.rows()),
        Phrases.label(result.status()));
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, "%.15g", value);
  }

  /** Quotes a name that would break the row, in the way that R and pandas read. */
  private static String cell(String text) {
    boolean plain = text.chars().noneMatch(c -> c == '\t' || c == '\n' || c == '\r' || c == '"');
    return plain ? text : Csv.quoted(text);
  }
}
