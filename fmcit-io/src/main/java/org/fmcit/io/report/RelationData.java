package org.fmcit.io.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fmcit.DataSet;
import org.fmcit.internal.strength.Measurer;
import org.fmcit.internal.strength.Relation;
import org.fmcit.io.internal.Json;
import org.fmcit.io.internal.Text;
import org.fmcit.search.Strength;

/** Each edge's strength for the page's script, with the plot of its partial relation. */
final class RelationData {
  /** The points of all plots together, which bounds the size of the page. */
  private static final int MOST_POINTS = 120_000;

  private final DataSet data;
  private final PlotSample sample;
  private final JsonGenerator json;

  RelationData(DataSet data, PlotSample sample, JsonGenerator json) {
    this.data = data;
    this.sample = sample;
    this.json = json;
  }

  /** A page that may embed no rows gets no curves and no names of levels either. */
  void write(List<Strength> strengths) throws IOException {
    Measurer measurer = new Measurer(data);
    int points = Math.min(sample.size(), MOST_POINTS / Math.max(1, strengths.size()));
    json.writeArrayFieldStart("strengths");
    for (Strength strength :
        strengths.stream().sorted(Comparator.comparing(Strength::to)).toList()) {
      int[] ends = {data.indexOf(strength.from()), data.indexOf(strength.to())};
      json.writeStartObject();
      json.writeFieldName("ends");
      json.writeArray(ends, 0, ends.length);
      json.writeNumberField("value", (float) strength.value());
      json.writeStringField("text", Text.strength(strength.value()));
      json.writeStringField("shape", strength.shape().label());
      Json.strings(json, "given", strength.given());
      json.writeNumberField("rows", strength.rows());
      if (sample.size() > 0) {
        json.writeStringField("sentence", Wording.shape(strength, data));
        plot(measurer.relation(strength), ends[0], ends[1], points);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Places are in the units of the sample's cells, except for shares. */
  private void plot(Relation relation, int parent, int child, int points) throws IOException {
    double[] stops = relation.stops();
    int[] shown =
        IntStream.range(0, stops.length).filter(s -> sample.shows(parent, stops[s])).toArray();
    json.writeStringField("height", relation.heightName());
    json.writeBooleanField("share", relation.isShare());
    json.writeArrayFieldStart("stops");
    for (int stop : shown) {
      number(sample.place(parent, stops[stop]));
    }
    json.writeEndArray();
    curves("curves", relation.curves(), shown, relation.isShare() ? -1 : child);
    curves("band", relation.band(), shown, child);
    json.writeArrayFieldStart("points");
    StringBuilder sides = new StringBuilder();
    for (int i = 0; i < points && !relation.isShare(); i++) {
      double height = relation.height(sample.row(i));
      number(Double.isNaN(height) ? -1 : sample.place(child, height));
      sides.append(relation.curveOf(sample.row(i)));
    }
    json.writeEndArray();
    json.writeStringField("sides", sides.indexOf("1") < 0 ? "" : sides.toString());
  }

  private void curves(String field, List<Relation.Curve> curves, int[] shown, int column)
      throws IOException {
    json.writeArrayFieldStart(field);
    for (Relation.Curve curve : curves) {
      json.writeStartObject();
      json.writeStringField("label", curve.label());
      json.writeArrayFieldStart("heights");
      for (int stop : shown) {
        double height = curve.heights().get(stop);
        number(column < 0 ? height : sample.place(column, height));
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void number(double value) throws IOException {
    if (value == Math.rint(value)) {
      json.writeNumber((long) value);
    } else {
      json.writeNumber(Math.round(1000 * value) / 1000.0);
    }
  }
}
