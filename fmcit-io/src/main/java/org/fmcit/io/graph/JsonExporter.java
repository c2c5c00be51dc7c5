package org.fmcit.io.graph;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.OptionalDouble;
import org.fmcit.TestResult;
import org.fmcit.graph.Edge;
import org.fmcit.internal.Phrases;
import org.fmcit.io.internal.Json;
import org.fmcit.io.internal.Results;
import org.fmcit.search.Conflict;
import org.fmcit.search.Direction;
import org.fmcit.search.DiscoveryResult;
import org.fmcit.search.Evidence;
import org.fmcit.search.Stability;
import org.fmcit.search.Strength;
import org.fmcit.search.TestRecord;
import org.fmcit.search.Triple;

/** Writes the JSON format fmcit-graph. */
final class JsonExporter implements Exporter {
  private static final int VERSION = 1;

  /** Here an arrow may be a lean or arbitrary, which a reader of version 1 would not know. */
  private static final int VERSION_OF_FORCED_DAG = 2;

  @Override
  public void write(Export export, Writer out) throws IOException {
    boolean forced = export.result().filter(Results::isForcedDag).isPresent();
    Json.document(
        out, "fmcit-graph", forced ? VERSION_OF_FORCED_DAG : VERSION, json -> fields(export, json));
  }

  private static void fields(Export export, JsonGenerator json) throws IOException {
    json.writeStringField("kind", Phrases.label(export.graph().kind()));
    Json.strings(json, "nodes", export.graph().names());
    json.writeArrayFieldStart("edges");
    for (Edge edge : export.graph().edges()) {
      edge(edge, export, json);
    }
    json.writeEndArray();
    if (export.stability().isPresent()) {
      json.writeNumberField("subsamples", export.stability().get().replicates());
    }
    if (export.result().isPresent()) {
      doubts(export.result().get(), json);
      Json.strings(
          json,
          "warnings",
          export.result().get().warnings().stream().map(export.wording()).toList());
    }
  }

  private static void edge(Edge edge, Export export, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("from", edge.from());
    json.writeStringField("to", edge.to());
    json.writeStringField("edge", edge.symbol());
    json.writeStringField("from_mark", Phrases.label(edge.fromMark()));
    json.writeStringField("to_mark", Phrases.label(edge.toMark()));
    if (export.stability().isPresent()) {
      Stability stability = export.stability().get();
      json.writeNumberField("stability", stability.adjacency(edge.from(), edge.to()));
      json.writeNumberField("mark_stability", stability.share(edge));
    }
    if (export.result().isPresent()) {
      Evidence evidence = export.result().get().evidence(edge.from(), edge.to());
      json.writeStringField("verdict", Phrases.label(evidence.verdict()));
      if (evidence.test().isPresent()) {
        json.writeObjectFieldStart("evidence");
        test(evidence.test().get(), json);
        json.writeEndObject();
      }
    }
    number("gain", export.gain(edge), json);
    if (export.direction(edge).isPresent()) {
      direction(export.direction(edge).get(), json);
    }
    if (export.strength(edge).isPresent()) {
      strength(export.strength(edge).get(), json);
    }
    if (!export.doubts(edge).isEmpty()) {
      Json.strings(json, "doubts", export.doubts(edge));
    }
    json.writeEndObject();
  }

  private static void strength(Strength strength, JsonGenerator json) throws IOException {
    json.writeNumberField("strength", strength.value());
    json.writeStringField("shape", strength.shape().label());
    json.writeStringField("strength_to", strength.to());
    Json.strings(json, "strength_given", strength.given());
    json.writeNumberField("strength_rows", strength.rows());
  }

  private static void direction(Direction direction, JsonGenerator json) throws IOException {
    json.writeStringField("basis", direction.basis().label());
    if (direction.basis() == Direction.Basis.LEAN) {
      json.writeStringField("lean_to", direction.to());
    }
    number("margin", direction.margin(), json);
    json.writeStringField("why", direction.description());
  }

  private static void number(String field, OptionalDouble value, JsonGenerator json)
      throws IOException {
    if (value.isPresent()) {
      json.writeNumberField(field, value.getAsDouble());
    }
  }

  private static void test(TestRecord test, JsonGenerator json) throws IOException {
    Json.strings(json, "given", test.given());
    if (test.result().status() != TestResult.Status.UNDECIDED) {
      json.writeNumberField("statistic", test.result().statistic());
      json.writeNumberField("p_value", test.result().pValue());
    }
    json.writeStringField("status", Phrases.label(test.result().status()));
    json.writeNumberField("rows", test.result().rows());
    json.writeNumberField("alpha", test.alpha());
    json.writeStringField("stage", test.stage().label());
    json.writeStringField("test", test.test());
  }

  private static void doubts(DiscoveryResult result, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("conflicts");
    for (Conflict conflict : result.conflicts()) {
      json.writeStartObject();
      Json.strings(json, "nodes", conflict.nodes());
      json.writeStringField("cause", Phrases.label(conflict.cause()));
      json.writeStringField("description", conflict.description());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("ambiguous_triples");
    for (Triple triple : result.ambiguousTriples()) {
      json.writeArray(new String[] {triple.x(), triple.middle(), triple.z()}, 0, 3);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("unexplained");
    for (TestRecord pair : result.unexplained()) {
      json.writeStartObject();
      json.writeStringField("x", pair.x());
      json.writeStringField("y", pair.y());
      test(pair, json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
