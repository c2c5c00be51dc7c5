package org.fmcit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.TestRegistry;
import org.fmcit.io.table.LoadedTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    description = {
      "Answer another program's queries, with a test that is fitted once.",
      "Reads requests from standard input until it ends, and prints an answer to each; both are lines of JSON. If DATA is -, the first line is the table. docs/python.md has the protocol."
    },
    footer =
        "  echo '{\"queries\": [{\"x\": \"X1\", \"y\": \"X2\"}]}' | fmcit serve examples/sem.csv")
final class ServeCommand implements Callable<Integer> {
  @Option(
      names = "--test",
      paramLabel = "NAME",
      description = "The test (fmcit-latent); 'fmcit info' lists them.")
  String testName = "fmcit-latent";

  @Mixin TestFlags testFlags = new TestFlags();
  @Mixin DataOptions dataOptions = new DataOptions();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public Integer call() throws IOException {
    CiTest test = TestRegistry.load().get(testName).with(testFlags.settings());
    Context context = common.context();
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    LoadedTable table =
        dataOptions.read(
            dataOptions.file().isPresent() ? InputStream.nullInputStream() : firstLine(in),
            List.of());
    common.describe(table.summary());
    QueryServer server = new QueryServer(table, test, context);
    boolean heard = send(server.greeting());
    for (String line; heard && (line = in.readLine()) != null; ) {
      heard = line.isBlank() || send(server.answer(line));
    }
    return 0;
  }

  private static InputStream firstLine(BufferedReader in) throws IOException {
    String line = in.readLine();
    return new ByteArrayInputStream(line == null ? new byte[0] : line.getBytes(UTF_8));
  }

  /** Returns whether anybody still listens. */
  private boolean send(String line) {
    PrintWriter out = common.out();
    out.print(line + "\n");
    out.flush();
    return !out.checkError();
  }
}
