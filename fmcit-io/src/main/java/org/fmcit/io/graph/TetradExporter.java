package org.fmcit.io.graph;

import java.io.IOException;
import java.io.Writer;
import java.util.regex.Pattern;
import org.fmcit.graph.Edge;
import org.fmcit.io.internal.Text;

/** Writes Tetrad's graph text. */
final class TetradExporter implements Exporter {
  private static final Pattern WORD = Pattern.compile("[^\\p{javaWhitespace};,]+");

  @Override
  public void write(Export export, Writer out) throws IOException {
    out.write(TetradText.NODES + "\n" + String.join(";", export.names()) + "\n\n");
    out.write(TetradText.EDGES + "\n");
    int number = 0;
    for (Edge edge : export.graph().edges()) {
      number++;
      out.write(
          number
              + ". "
              + export.name(edge.from())
              + " "
              + edge.symbol()
              + " "
              + export.name(edge.to())
              + "\n");
    }
  }

  @Override
  public boolean holds(String name) {
    return WORD.matcher(name).matches()
        && name.codePoints().allMatch(Text::isPrintable)
        && TetradText.withoutRole(name).equals(name);
  }

  @Override
  public String limit() {
    return "it has no quoting for spaces, commas, semicolons or brackets round a name";
  }
}
