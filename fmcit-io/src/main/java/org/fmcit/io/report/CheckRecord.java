package org.fmcit.io.report;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalInt;
import org.fmcit.InputException;
import org.fmcit.Settings;
import org.fmcit.check.CheckResult;
import org.fmcit.check.Claim;
import org.fmcit.check.DrawnGraph;
import org.fmcit.graph.Edge;
import org.fmcit.internal.Phrases;
import org.fmcit.io.internal.Json;
import org.fmcit.io.table.TableSummary;

/** The JSON format fmcit-check: how a graph was checked, and all that was found. */
final class CheckRecord {
  private static final String FORMAT = "fmcit-check";
  private static final int VERSION = 1;

  private CheckRecord() {}

  /** Whether the file is such a record. One of a newer version is refused. */
  static boolean isAt(Path file) {
    try (InputStream in = Files.newInputStream(file);
        JsonParser json = Json.FACTORY.createParser(in)) {
      boolean ours =
          json.nextToken() == JsonToken.START_OBJECT
              && "format".equals(json.nextFieldName())
              && FORMAT.equals(json.nextTextValue());
      if (ours && "version".equals(json.nextFieldName()) && json.nextIntValue(0) > VERSION) {
        throw new InputException(
            file + " was written by a newer fmcit. Update fmcit, or choose another folder.");
      }
      return ours;
    } catch (IOException e) {
      return false;
    }
  }

  static void write(CheckReport report, Writer out) throws IOException {
    Json.document(out, FORMAT, VERSION, json -> fields(report, json));
  }

  private static void fields(CheckReport report, JsonGenerator json) throws IOException {
    CheckResult result = report.result;
    if (report.command.isPresent()) {
      json.writeStringField("command", report.command.get());
    }
    object(json, "run", report.details);
    json.writeNumberField("alpha", result.alpha());
    json.writeBooleanField("screening", result.screening());
    json.writeObjectFieldStart("test");
    json.writeStringField("name", result.test().name());
    object(json, "settings", result.test().settings());
    json.writeEndObject();
    if (report.table.isPresent()) {
      TableSummary table = report.table.get();
      json.writeObjectFieldStart("data");
      json.writeStringField("source", table.source());
      json.writeStringField("sha256", table.sha256());
      json.writeStringField("read_as", table.format());
      json.writeNumberField("rows", table.rows());
      json.writeEndObject();
    }
    Json.strings(json, "summary", report.summary());
    Json.strings(json, "warnings", report.warnings());
    Json.strings(json, "notes", report.notes());
    graph(json, result.graph());
    json.writeArrayFieldStart("claims");
    for (Claim claim : result.claims()) {
      claim(json, claim);
    }
    json.writeEndArray();
    json.writeStringField("svg", report.svg());
  }

  private static void object(JsonGenerator json, String field, Settings values) throws IOException {
    json.writeObjectFieldStart(field);
    for (Map.Entry<String, String> value : values.asMap().entrySet()) {
      json.writeStringField(value.getKey(), value.getValue());
    }
    json.writeEndObject();
  }

  private static void graph(JsonGenerator json, DrawnGraph drawn) throws IOException {
    json.writeObjectFieldStart("graph");
    Json.strings(json, "nodes", drawn.graph().names());
    Json.strings(json, "latent", drawn.latent());
    Json.strings(json, "selection", drawn.selection());
    json.writeArrayFieldStart("edges");
    for (Edge edge : drawn.graph().edges()) {
      json.writeStartObject();
      json.writeStringField("from", edge.from());
      json.writeStringField("to", edge.to());
      json.writeStringField("edge", edge.symbol());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void claim(JsonGenerator json, Claim claim) throws IOException {
    json.writeStartObject();
    json.writeStringField("x", claim.x());
    json.writeStringField("y", claim.y());
    Json.strings(json, "given", claim.given());
    number(json, "p_value", claim, claim.result().pValue());
    json.writeStringField("verdict", claim.verdict().label());
    json.writeStringField("claim", Phrases.label(claim.kind()));
    number(json, "p_adjusted", claim, claim.adjustedP().orElse(1));
    number(json, "statistic", claim, claim.result().statistic());
    json.writeNumberField("rows", claim.result().rows());
    json.writeStringField("test", claim.test());
    rank(json, "rank", claim.rank());
    rank(json, "explained_by", claim.explainedBy());
    json.writeEndObject();
  }

  private static void number(JsonGenerator json, String field, Claim claim, double value)
      throws IOException {
    if (claim.adjustedP().isPresent() && Double.isFinite(value)) {
      json.writeNumberField(field, value);
    } else {
      json.writeNullField(field);
    }
  }

  private static void rank(JsonGenerator json, String field, OptionalInt rank) throws IOException {
    if (rank.isPresent()) {
      json.writeNumberField(field, rank.getAsInt());
    } else {
      json.writeNullField(field);
    }
  }
}
