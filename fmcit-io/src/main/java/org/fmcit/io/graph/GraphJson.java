package org.fmcit.io.graph;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fmcit.InputException;
import org.fmcit.io.graph.Sketch.Ends;
import org.fmcit.io.internal.Json;

/** Reads the format fmcit-graph, the node-link data of NetworkX, or a list of pairs. */
final class GraphJson {
  private static final int NEWEST_VERSION = 2;

  /**
   * An item of a list: a name, a list of them, or an object, of which the plain fields are kept.
   */
  private record Item(int line, List<String> values, Map<String, String> fields) {
    Optional<String> get(int position, String... keys) {
      return position < values.size()
          ? Optional.of(values.get(position))
          : Stream.of(keys).filter(fields::containsKey).findFirst().map(fields::get);
    }
  }

  private final Sketch sketch;
  private final JsonParser json;
  private final List<Item> edges = new ArrayList<>();
  private final Map<String, String> settings = new HashMap<>();

  private GraphJson(Sketch sketch, JsonParser json) {
    this.sketch = sketch;
    this.json = json;
  }

  static Sketch read(String source, String text) {
    Sketch sketch = new Sketch(source, "JSON");
    try (JsonParser json = Json.FACTORY.createParser(text)) {
      new GraphJson(sketch, json).document();
      return sketch;
    } catch (JsonProcessingException e) {
      throw sketch.error(
          e.getLocation() == null ? 1 : e.getLocation().getLineNr(),
          "This is not valid JSON. " + e.getOriginalMessage().replaceFirst("(?s) \\(.*", "") + ".");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void document() throws IOException {
    if (json.nextToken() == JsonToken.START_ARRAY) {
      sketch.listsOnlyEdges = true;
      each(edges::add);
    } else {
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String field = json.currentName();
        json.nextToken();
        field(field);
      }
    }
    if (json.nextToken() != null) {
      throw sketch.error(line(), "The graph has ended, and a file holds only one.");
    }
    String format = settings.getOrDefault("format", "fmcit-graph");
    if (!format.equals("fmcit-graph")
        || (!sketch.listsOnlyEdges && !settings.containsKey("edges"))) {
      throw sketch.error(
          1,
          "This JSON is not a graph. It needs a list \"edges\" of {\"from\": ..., \"to\": ...}.");
    }
    edges.forEach(this::edge);
  }

  private void field(String field) throws IOException {
    switch (field) {
      case "nodes" -> each(item -> node(item, Sketch.Role.MEASURED));
      case "latent" -> each(item -> node(item, Sketch.Role.LATENT));
      case "selection" -> each(item -> node(item, Sketch.Role.SELECTION));
      case "edges", "links" -> {
        settings.put("edges", field);
        each(edges::add);
      }
      case "version" -> {
        if (settings.containsKey("format") && json.getValueAsInt() > NEWEST_VERSION) {
          throw new InputException(sketch.source + " was written by a newer fmcit. Update fmcit.");
        }
        json.skipChildren();
      }
      default -> {
        settings.put(field, json.getText());
        json.skipChildren();
      }
    }
  }

  private void node(Item item, Sketch.Role role) {
    String name =
        item.get(0, "id", "name")
            .orElseThrow(() -> sketch.error(item.line(), "A node needs a name."));
    sketch.node(name, item.line());
    if (role != Sketch.Role.MEASURED) {
      sketch.roles.put(name, role);
    }
  }

  private void edge(Item item) {
    Optional<String> from = item.get(0, "from", "source");
    Optional<String> to = item.get(1, "to", "target");
    if (from.isEmpty() || to.isEmpty() || item.values().size() > 2) {
      throw sketch.error(
          item.line(), "An edge is {\"from\": ..., \"to\": ...} or a pair of names.");
    }
    Map<String, String> fields = item.fields();
    String usual = "false".equals(settings.get("directed")) ? "---" : "-->";
    Optional<Ends> ends =
        fields.containsKey("from_mark") && !fields.containsKey("edge")
            ? Ends.of(fields.getOrDefault("from_mark", ""), fields.getOrDefault("to_mark", ""))
            : Ends.of(fields.getOrDefault("edge", usual));
    sketch.link(
        from.get(),
        ends.orElseThrow(() -> sketch.error(item.line(), "An edge is -->, ---, <->, o-> or o-o.")),
        to.get(),
        item.line());
  }

  private void each(Consumer<Item> action) throws IOException {
    if (json.currentToken() != JsonToken.START_ARRAY) {
      throw sketch.error(line(), "A list in [ ] is due here.");
    }
    while (json.nextToken() != JsonToken.END_ARRAY) {
      action.accept(item());
    }
  }

  private Item item() throws IOException {
    Item item = new Item(line(), new ArrayList<>(), new HashMap<>());
    JsonToken start = json.currentToken();
    if (start.isScalarValue()) {
      item.values().add(json.getText());
      return item;
    }
    for (JsonToken token = json.nextToken(); !token.isStructEnd(); token = json.nextToken()) {
      if (!token.isScalarValue() || token == JsonToken.VALUE_NULL) {
        json.skipChildren();
      } else if (start == JsonToken.START_ARRAY) {
        item.values().add(json.getText());
      } else {
        item.fields().put(json.currentName(), json.getText());
      }
    }
    return item;
  }

  private int line() {
    return json.currentTokenLocation().getLineNr();
  }
}
