package org.fmcit.io.graph;

import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.fmcit.io.graph.Sketch.Ends;

/** Reads GraphML as fmcit, NetworkX and igraph write it. */
final class GraphMlText {
  private final Sketch sketch;
  private final XMLStreamReader xml;
  private final Map<String, String> keyNames = new HashMap<>();

  /** The attributes and the data of the node or edge that is open. */
  private final Map<String, String> open = new HashMap<>();

  private boolean directed = true;
  private int line;

  private GraphMlText(Sketch sketch, XMLStreamReader xml) {
    this.sketch = sketch;
    this.xml = xml;
  }

  static Sketch read(String source, String text) {
    Sketch sketch = new Sketch(source, "GraphML");
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      new GraphMlText(sketch, factory.createXMLStreamReader(new StringReader(text))).document();
      return sketch;
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNumber();
      throw sketch.error(line, "This is not well-formed GraphML. Export the graph again.");
    }
  }

  private void document() throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        start(xml.getLocalName());
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        end(xml.getLocalName());
      }
    }
  }

  private void start(String element) throws XMLStreamException {
    switch (element) {
      case "key" -> keyNames.put(attribute("id"), attribute("attr.name"));
      case "graph" -> directed = !attribute("edgedefault").equals("undirected");
      case "node", "edge" -> {
        open.clear();
        line = xml.getLocation().getLineNumber();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
          open.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
      }
      case "data" -> {
        String name = keyNames.getOrDefault(attribute("key"), "");
        if (name.matches("name|label|source_mark|target_mark")) {
          open.put(name, xml.getElementText());
        }
      }
      default -> {}
    }
  }

  private void end(String element) {
    if (element.equals("node")) {
      sketch.node(value("id"), line);
      Optional.ofNullable(open.getOrDefault("name", open.get("label")))
          .ifPresent(label -> sketch.labels.put(value("id"), label));
    } else if (element.equals("edge")) {
      boolean arrow = open.containsKey("directed") ? value("directed").equals("true") : directed;
      Ends ends =
          Ends.of(value("source_mark"), value("target_mark"))
              .orElse(arrow ? Ends.ARROW : Ends.LINE);
      sketch.link(value("source"), ends, value("target"), line);
    }
  }

  private String value(String key) {
    return open.getOrDefault(key, "");
  }

  private String attribute(String name) {
    return Optional.ofNullable(xml.getAttributeValue(null, name)).orElse("");
  }
}
