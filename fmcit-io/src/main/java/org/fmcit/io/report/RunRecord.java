package org.fmcit.io.report;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fmcit.CiTest;
import org.fmcit.Column;
import org.fmcit.InputException;
import org.fmcit.Settings;
import org.fmcit.graph.Edge;
import org.fmcit.internal.Phrases;
import org.fmcit.io.internal.Json;
import org.fmcit.io.internal.Results;
import org.fmcit.io.table.TableSummary;
import org.fmcit.search.DiscoveryResult;
import org.fmcit.search.Knowledge;
import org.fmcit.search.QueryCounts;

/** The JSON format fmcit-run: all that says how a graph was made. */
final class RunRecord {
  private static final String FORMAT = "fmcit-run";

  /**
   * In version 2 a score may have decided a pair, and an arrow may be a lean or arbitrary. Any
   * other run is written as version 1, which means what it always did.
   */
  private static final int VERSION = 2;

  private RunRecord() {}

  /** Whether the file is such a record. One of a newer version is refused. */
  static boolean isAt(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file);
        JsonParser json = Json.FACTORY.createParser(in)) {
      boolean ours =
          json.nextToken() == JsonToken.START_OBJECT
              && "format".equals(json.nextFieldName())
              && FORMAT.equals(json.nextTextValue())
              && "version".equals(json.nextFieldName());
      if (ours && json.nextIntValue(VERSION) > VERSION) {
        throw new InputException(
            file + " was written by a newer fmcit. Update fmcit, or choose another folder.");
      }
      return ours;
    } catch (IOException e) {
      return false;
    }
  }

  static void write(Report report, Writer out) throws IOException {
    DiscoveryResult result = report.result;
    Json.document(
        out,
        FORMAT,
        Results.isScored(result) || Results.isForcedDag(result) ? VERSION : 1,
        json -> {
          if (report.command.isPresent()) {
            json.writeStringField("command", report.command.get());
          }
          settings(json, "run", report.details);
          settings(json, "search", result.settings());
          test(json, "test", result.test());
          if (result.screen().isPresent()) {
            test(json, "screen", result.screen().get());
          }
          data(json, report);
          knowledge(json, result.knowledge());
          json.writeObjectFieldStart("queries");
          for (Map.Entry<String, Long> count : counts(result.queries()).entrySet()) {
            json.writeNumberField(count.getKey(), count.getValue());
          }
          json.writeEndObject();
          settings(json, "scores", report.scores);
          Json.strings(json, "warnings", report.warnings());
          Json.strings(json, "notes", report.allNotes());
        });
  }

  static Map<String, Long> counts(QueryCounts queries) {
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("screen", queries.screen());
    counts.put("skeleton", queries.skeleton());
    queries.skeletonBound().ifPresent(bound -> counts.put("skeleton-bound", bound));
    counts.put("possible-d-sep", queries.possibleDSep());
    counts.put("colliders", queries.colliders());
    queries.colliderBound().ifPresent(bound -> counts.put("colliders-bound", bound));
    counts.put("undecided", queries.undecided());
    counts.put("total", queries.total());
    return counts;
  }

  private static void test(JsonGenerator json, String field, CiTest test) throws IOException {
    json.writeObjectFieldStart(field);
    json.writeStringField("name", test.name());
    settings(json, "settings", test.settings());
    json.writeEndObject();
  }

  private static void settings(JsonGenerator json, String field, Settings settings)
      throws IOException {
    json.writeObjectFieldStart(field);
    for (Map.Entry<String, String> setting : settings.asMap().entrySet()) {
      json.writeStringField(setting.getKey(), setting.getValue());
    }
    json.writeEndObject();
  }

  private static void data(JsonGenerator json, Report report) throws IOException {
    json.writeObjectFieldStart("data");
    if (report.table.isPresent()) {
      TableSummary table = report.table.get();
      json.writeStringField("source", table.source());
      json.writeStringField("sha256", table.sha256());
      json.writeStringField("read_as", table.format());
      json.writeObjectFieldStart("left_out");
      for (TableSummary.LeftOut column : table.leftOut()) {
        json.writeStringField(column.name(), report.worded(column.reason()));
      }
      json.writeEndObject();
    }
    json.writeNumberField("rows", report.data.rowCount());
    json.writeObjectFieldStart("columns");
    for (Column column : report.data.columns()) {
      json.writeStringField(column.name(), Phrases.label(column.type()));
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private static void knowledge(JsonGenerator json, Knowledge knowledge) throws IOException {
    json.writeObjectFieldStart("knowledge");
    json.writeArrayFieldStart("tiers");
    for (Map.Entry<Integer, List<String>> entry : knowledge.tiers().entrySet()) {
      int tier = entry.getKey();
      json.writeStartObject();
      json.writeNumberField("tier", tier);
      Json.strings(json, "columns", entry.getValue());
      json.writeBooleanField("forbidden_within", knowledge.tiersForbiddenWithin().contains(tier));
      json.writeBooleanField("causes_only_next", knowledge.tiersCausingOnlyNext().contains(tier));
      json.writeEndObject();
    }
    json.writeEndArray();
    arrows(json, "forbidden", knowledge.forbidden());
    arrows(json, "required", knowledge.required());
    json.writeEndObject();
  }

  private static void arrows(JsonGenerator json, String field, Set<Edge> arrows)
      throws IOException {
    json.writeArrayFieldStart(field);
    for (Edge arrow : arrows) {
      json.writeArray(new String[] {arrow.from(), arrow.to()}, 0, 2);
    }
    json.writeEndArray();
  }
}
