package org.fmcit.io.internal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.fmcit.InputException;
import org.fmcit.internal.message.Words;

/**
 * Walks through JSON that another program wrote, and refuses a value of the wrong shape. Each
 * method reads the value at which the parser stands.
 */
public record JsonInput(JsonParser json, String source) {
  /** Reads or skips the value of a field. */
  public interface Field {
    void read(String name) throws IOException;
  }

  /** Reads an item of a list. */
  public interface Item {
    void read() throws IOException;
  }

  /** Reads an object. */
  public void fields(Field field) throws IOException {
    require(JsonToken.START_OBJECT, "an object");
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      json.nextToken();
      field.read(name);
    }
  }

  /** Reads a list, and returns its length. */
  public int items(Item item) throws IOException {
    require(JsonToken.START_ARRAY, "a list");
    int count = 0;
    while (json.nextToken() != JsonToken.END_ARRAY) {
      item.read();
      count++;
    }
    return count;
  }

  public String text() throws IOException {
    require(JsonToken.VALUE_STRING, "text");
    return json.getText();
  }

  public List<String> texts() throws IOException {
    List<String> texts = new ArrayList<>();
    items(() -> texts.add(text()));
    return texts;
  }

  /** Refuses anything after the value that was read last. */
  public void end() throws IOException {
    if (json.nextToken() != null) {
      throw refusal("more follows its end");
    }
  }

  public InputException refusal(String problem) {
    return new InputException(source + ": " + problem + ".");
  }

  /** For a failure of the parser on text in memory, which can only be the text's fault. */
  public static InputException malformed(String source, IOException failure) {
    String detail =
        failure instanceof JsonProcessingException parsing
            ? parsing.getOriginalMessage()
            : failure.getMessage();
    return new InputException(
        Words.printable(source + " is malformed JSON: " + detail + "."), failure);
  }

  private void require(JsonToken token, String kind) throws IOException {
    if (!json.hasToken(token)) {
      String field = json.currentName();
      throw refusal("expected " + kind + (field == null ? "" : " for " + Words.quote(field)));
    }
  }
}
