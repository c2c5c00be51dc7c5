package org.fmcit.io.table.internal.parse.parquet;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fmcit.io.internal.Json;
import org.fmcit.io.table.internal.parse.StoredType;
import org.fmcit.io.table.internal.parse.parquet.Field.Meaning;

/**
 * What pandas says in a footer about its data frame.
 *
 * @param index the columns that hold the frame's index
 * @param meanings its categoricals and periods, by their names in the file
 */
record PandasMetadata(List<String> index, Map<String, Meaning> meanings) {
  static final PandasMetadata NONE = new PandasMetadata(List.of(), Map.of());

  static PandasMetadata parse(String text) throws IOException {
    List<String> index = new ArrayList<>();
    Map<Integer, Map<String, String>> columns = new HashMap<>();
    try (JsonParser json = Json.FACTORY.createParser(text)) {
      // Python writes NaN among a frame's attributes as it is.
      json.enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS.mappedFeature());
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (!token.isScalarValue() || token == JsonToken.VALUE_NULL) {
          continue;
        }
        JsonStreamContext inner = json.getParsingContext();
        JsonStreamContext list = inner;
        while (list.getNestingDepth() > 2) {
          list = list.getParent();
        }
        String key = list.getNestingDepth() == 2 ? list.getParent().getCurrentName() : "";
        if ("index_columns".equals(key) && inner.inArray()) {
          index.add(json.getText());
        } else if ("columns".equals(key) && inner.inObject()) {
          columns
              .computeIfAbsent(list.getCurrentIndex(), unused -> new HashMap<>())
              .put(inner.getCurrentName(), json.getText());
        }
      }
    }
    Map<String, Meaning> meanings = new HashMap<>();
    for (Map<String, String> column : columns.values()) {
      String name = column.getOrDefault("field_name", column.getOrDefault("name", ""));
      if ("categorical".equals(column.get("pandas_type"))) {
        meanings.put(name, Meaning.categories("true".equals(column.get("ordered"))));
      } else if (column.getOrDefault("numpy_type", "").startsWith("period[")) {
        meanings.put(name, new Meaning(StoredType.Kind.PERIODS, 0));
      }
    }
    return new PandasMetadata(index, meanings);
  }
}
