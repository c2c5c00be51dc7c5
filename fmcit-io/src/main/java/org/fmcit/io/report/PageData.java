package org.fmcit.io.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.fmcit.TestResult;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.internal.Phrases;
import org.fmcit.io.internal.Json;
import org.fmcit.io.internal.Results;
import org.fmcit.io.internal.Text;
import org.fmcit.search.Conflict;
import org.fmcit.search.Direction;
import org.fmcit.search.DiscoveryResult;
import org.fmcit.search.Evidence;
import org.fmcit.search.Stability;
import org.fmcit.search.Stage;
import org.fmcit.search.TestRecord;

/** The JSON that the page's script reads. Columns are named by their position. */
final class PageData {
  /** Enough for every pair of 200 columns. */
  private static final int MOST_ABSENT_PAIRS = 20_000;

  private final DiscoveryResult result;
  private final Graph graph;
  private final JsonGenerator json;

  private PageData(DiscoveryResult result, JsonGenerator json) {
    this.result = result;
    this.graph = result.graph();
    this.json = json;
  }

  /** JSON that is safe inside a script element. */
  static String of(Report report, PlotSample sample) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = Json.FACTORY.createGenerator(text)) {
      json.writeStartObject();
      new PageData(report.result, json).write();
      new RelationData(report.data, sample, json).write(report.result.strengths());
      sample.write(json);
      json.writeEndObject();
    }
    return text.toString().replace("<", "\\u003c");
  }

  private void write() throws IOException {
    Json.strings(json, "names", graph.names());
    json.writeNumberField("subsamples", result.stability().map(Stability::replicates).orElse(0));
    Json.strings(json, "purposes", Arrays.stream(Stage.values()).map(Glossary::purpose).toList());
    json.writeObjectFieldStart("meanings");
    for (Wording.Meaning meaning : Wording.meanings(graph.kind())) {
      json.writeStringField(meaning.symbol(), meaning.sentence());
    }
    json.writeEndObject();
    json.writeArrayFieldStart("edges");
    for (Edge edge : graph.edges()) {
      pair(edge.from(), edge.to(), edge.symbol());
    }
    json.writeEndArray();
    json.writeBooleanField("scored", Results.isScored(result));
    absentPairs();
    directions();
    doubts();
    json.writeArrayFieldStart("conflicts");
    for (Conflict conflict : result.conflicts()) {
      json.writeStartObject();
      positions("nodes", conflict.nodes());
      json.writeStringField("text", conflict.description());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void doubts() throws IOException {
    json.writeArrayFieldStart("doubts");
    for (Edge edge : graph.edges()) {
      List<String> doubts = Results.doubts(result, edge);
      if (!doubts.isEmpty()) {
        json.writeStartObject();
        positions("ends", List.of(edge.from(), edge.to()));
        Json.strings(json, "kinds", doubts);
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }

  private void directions() throws IOException {
    json.writeArrayFieldStart("directions");
    for (Direction direction : result.directions()) {
      json.writeStartObject();
      positions("ends", List.of(direction.from(), direction.to()));
      json.writeStringField("basis", direction.basis().label());
      json.writeStringField("text", direction.description());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("unexplained");
    for (TestRecord pair : result.unexplained()) {
      json.writeStartObject();
      positions("ends", List.of(pair.x(), pair.y()));
      json.writeStringField("test", pair.test());
      json.writeStringField("p", Text.pValue(pair.result()));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** If the pairs are too many, those that need no explaining are left to evidence.csv. */
  private void absentPairs() throws IOException {
    List<String> names = graph.names();
    long pairs = (long) names.size() * (names.size() - 1) / 2 - graph.edges().size();
    List<Edge> kept = new ArrayList<>();
    for (int a = 0; a < names.size() && kept.size() <= MOST_ABSENT_PAIRS; a++) {
      for (int b = a + 1; b < names.size(); b++) {
        if (!graph.isAdjacent(a, b)
            && (pairs <= MOST_ABSENT_PAIRS || !isPlain(names.get(a), names.get(b)))) {
          kept.add(Edge.undirected(names.get(a), names.get(b)));
        }
      }
    }
    json.writeBooleanField("othersArePlain", kept.size() <= MOST_ABSENT_PAIRS);
    json.writeArrayFieldStart("absent");
    for (Edge pair : kept) {
      pair(pair.from(), pair.to(), "");
    }
    json.writeEndArray();
  }

  /**
   * Whether no subsample joined the two, and they tested as independent given nothing or, under a
   * score, were never proposed.
   */
  private boolean isPlain(String x, String y) {
    boolean obvious =
        Results.isScored(result)
            ? result.gain(x, y).isEmpty()
                && !(result.knowledge().isForbidden(x, y) && result.knowledge().isForbidden(y, x))
            : result.evidence(x, y).test().filter(test -> test.given().isEmpty()).isPresent();
    return obvious
        && result.stability().filter(stability -> stability.adjacency(x, y) > 0).isEmpty();
  }

  /** An array, as field names would double the page. The script's readPair names the parts. */
  private void pair(String x, String y, String symbol) throws IOException {
    Evidence evidence = result.evidence(x, y);
    json.writeStartArray();
    json.writeNumber(graph.indexOf(x));
    json.writeNumber(graph.indexOf(y));
    json.writeString(symbol);
    json.writeString(Phrases.label(evidence.verdict()));
    OptionalDouble gain = result.gain(x, y);
    json.writeString(gain.isPresent() ? Text.number(gain.getAsDouble()) : "");
    json.writeStartArray();
    if (result.stability().isPresent()) {
      for (Map.Entry<Edge, Double> form : result.stability().get().shares(x, y).entrySet()) {
        json.writeStartArray();
        json.writeNumber(graph.indexOf(form.getKey().from()));
        json.writeNumber(graph.indexOf(form.getKey().to()));
        json.writeString(form.getKey().symbol());
        json.writeNumber(Math.round(form.getValue() * result.stability().get().replicates()));
        json.writeEndArray();
      }
    }
    json.writeEndArray();
    if (evidence.test().isPresent()) {
      test(evidence.test().get());
    }
    json.writeEndArray();
  }

  private void test(TestRecord test) throws IOException {
    boolean undecided = test.result().status() == TestResult.Status.UNDECIDED;
    int[] given = test.given().stream().mapToInt(graph::indexOf).toArray();
    json.writeArray(given, 0, given.length);
    json.writeString(Text.pValue(test.result()));
    json.writeString(undecided ? "" : Text.number(test.result().statistic()));
    json.writeString(Text.number(test.alpha()));
    json.writeNumber(test.result().rows());
    json.writeString(test.test());
    json.writeNumber(test.stage().ordinal());
  }

  private void positions(String field, List<String> names) throws IOException {
    json.writeFieldName(field);
    json.writeArray(names.stream().mapToInt(graph::indexOf).toArray(), 0, names.size());
  }
}
