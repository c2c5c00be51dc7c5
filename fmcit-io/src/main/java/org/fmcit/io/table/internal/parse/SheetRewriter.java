package org.fmcit.io.table.internal.parse;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Rewrites two valid kinds of cell that fastexcel cannot read. An ISO date (type "d"), which it
 * rejects, becomes text. The result "" of a formula, which it cannot tell from no result, becomes a
 * space.
 */
final class SheetRewriter {
  private static final QName TYPE = new QName("t");
  private static final String TEXT = "str";

  private SheetRewriter() {}

  static byte[] rewrite(byte[] workbook) throws IOException, XMLStreamException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(workbook.length);
    try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get();
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.setLevel(Deflater.BEST_SPEED);
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        try (InputStream in = zip.getInputStream(entry)) {
          if (entry.getName().matches("(?i).*(worksheets/[^/]*|sheet\\d*)\\.xml")) {
            rewriteSheet(in, out);
          } else {
            in.transferTo(out);
          }
        }
      }
    }
    return bytes.toByteArray();
  }

  private static void rewriteSheet(InputStream in, OutputStream out)
      throws IOException, XMLStreamException {
    XMLInputFactory inputs = XMLInputFactory.newDefaultFactory();
    inputs.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    XMLEventReader reader = inputs.createXMLEventReader(in, "UTF-8");
    OutputStream buffered = new BufferedOutputStream(out);
    XMLEventWriter writer =
        XMLOutputFactory.newDefaultFactory().createXMLEventWriter(buffered, "UTF-8");
    XMLEventFactory events = XMLEventFactory.newDefaultFactory();
    String type = "";
    while (reader.hasNext()) {
      XMLEvent event = reader.nextEvent();
      String name = event.isStartElement() ? event.asStartElement().getName().getLocalPart() : "";
      if (name.equals("c")) {
        Attribute attribute = event.asStartElement().getAttributeByName(TYPE);
        type = attribute == null ? "" : attribute.getValue();
        event = type.equals("d") ? asText(event.asStartElement(), events) : event;
      }
      writer.add(event);
      if (name.equals("v") && type.equals(TEXT) && reader.peek().isEndElement()) {
        writer.add(events.createCharacters(" "));
      }
    }
    writer.flush();
    buffered.flush();
  }

  private static StartElement asText(StartElement cell, XMLEventFactory events) {
    List<Attribute> attributes = new ArrayList<>();
    for (Iterator<Attribute> all = cell.getAttributes(); all.hasNext(); ) {
      Attribute attribute = all.next();
      attributes.add(
          attribute.getName().equals(TYPE) ? events.createAttribute(TYPE, TEXT) : attribute);
    }
    return events.createStartElement(cell.getName(), attributes.iterator(), cell.getNamespaces());
  }
}
