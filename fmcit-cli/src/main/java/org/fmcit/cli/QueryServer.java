package org.fmcit.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.FittedTest;
import org.fmcit.InputException;
import org.fmcit.Query;
import org.fmcit.TestResult;
import org.fmcit.internal.Phrases;
import org.fmcit.internal.message.Remedy;
import org.fmcit.internal.message.TooFewRows;
import org.fmcit.io.internal.AtomicFiles.Content;
import org.fmcit.io.internal.Json;
import org.fmcit.io.internal.JsonInput;
import org.fmcit.io.table.LoadedTable;

/** The protocol fmcit-serve: a greeting, then a line of JSON for each line that asks. */
final class QueryServer {
  private static final int VERSION = 1;
  private static final String REQUEST = "The request";

  private final LoadedTable table;
  private final CiTest test;
  private final Context context;
  private final FittedTest fitted;

  QueryServer(LoadedTable table, CiTest test, Context context) {
    this.table = table;
    this.test = test;
    this.context = context;
    fitted = test.fit(table.data(), context);
  }

  String greeting() throws IOException {
    return line(
        json -> {
          json.writeStringField("format", "fmcit-serve");
          json.writeNumberField("version", VERSION);
          json.writeStringField("test", test.name());
          json.writeNumberField("rows", table.data().rowCount());
          Json.strings(json, "columns", table.data().names());
        });
  }

  /** A request that is refused gets an answer too, so that what was trained is not lost. */
  String answer(String request) throws IOException {
    try {
      List<Query> queries = queries(request);
      long start = System.nanoTime();
      // An announcement starts with empty caches, and a lone query has nobody to share with.
      List<TestResult> results =
          queries.size() == 1
              ? List.of(fitted.test(queries.get(0)))
              : fitted.testAll(queries, context);
      double seconds = (System.nanoTime() - start) / 1e9;
      return line(
          json -> {
            json.writeArrayFieldStart("results");
            for (TestResult result : results) {
              write(result, json);
            }
            json.writeEndArray();
            json.writeNumberField("seconds", seconds);
          });
    } catch (InputException e) {
      String message = Remedy.asFlags(String.valueOf(e.getMessage()));
      return line(json -> json.writeStringField("error", message));
    }
  }

  private List<Query> queries(String request) {
    List<Query> queries = new ArrayList<>();
    try (JsonParser json = Json.FACTORY.createParser(request)) {
      JsonInput input = new JsonInput(json, REQUEST);
      json.nextToken();
      input.fields(
          field -> {
            if (!field.equals("queries")) {
              throw InputException.unknown("field", field, List.of("queries"));
            }
            input.items(() -> queries.add(query(input)));
          });
      input.end();
    } catch (IOException e) {
      throw JsonInput.malformed(REQUEST, e);
    }
    return queries;
  }

  private Query query(JsonInput input) throws IOException {
    Map<String, String> ends = new HashMap<>();
    List<String> given = new ArrayList<>();
    input.fields(
        field -> {
          switch (field) {
            case "x", "y" -> ends.put(field, input.text());
            case "given" -> given.addAll(input.texts());
            default -> throw InputException.unknown("field", field, List.of("x", "y", "given"));
          }
        });
    String x = ends.get("x");
    String y = ends.get("y");
    if (x == null || y == null) {
      throw input.refusal("a query needs both x and y");
    }
    Query query = table.query(x, y, given.toArray(String[]::new));
    TooFewRows.check(test, table.data(), query.givenCount());
    return query;
  }

  private static void write(TestResult result, JsonGenerator json) throws IOException {
    json.writeStartObject();
    if (result.status() != TestResult.Status.UNDECIDED) {
      json.writeNumberField("statistic", result.statistic());
      json.writeNumberField("p_value", result.pValue());
    }
    json.writeNumberField("rows", result.rows());
    json.writeStringField("status", Phrases.label(result.status()));
    json.writeEndObject();
  }

  private static String line(Content<JsonGenerator> fields) throws IOException {
    StringWriter line = new StringWriter();
    try (JsonGenerator json = Json.FACTORY.createGenerator(line)) {
      json.writeStartObject();
      fields.writeTo(json);
      json.writeEndObject();
    }
    return line.toString();
  }
}
