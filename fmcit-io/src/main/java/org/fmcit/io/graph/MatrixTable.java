package org.fmcit.io.graph;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.fmcit.io.graph.EdgeTable.Row;
import org.fmcit.io.graph.Sketch.Ends;

/**
 * Reads an adjacency matrix with names in its first row and column. The codings clash, so unless
 * the cells give theirs away, the file's name must.
 */
final class MatrixTable {
  /** The edge from i to j for the cells M[i,j] and M[j,i], where it is not 0 and 0. */
  private static final Map<String, Map<String, String>> CODINGS =
      Map.of(
          "causal-learn",
          Map.of(
              "-1 1", "-->", "-1 -1", "---", "1 1", "<->", "2 1", "o->", "2 2", "o-o", "-1 2",
              "--o"),
          "pcalg-cpdag",
          Map.of("0 1", "-->", "1 1", "---"),
          "pcalg-pag",
          Map.of(
              "2 3", "-->", "3 3", "---", "2 2", "<->", "2 1", "o->", "1 1", "o-o", "1 3", "--o"),
          "row-to-column",
          Map.of("1 0", "-->", "1 1", "---"));

  private MatrixTable() {}

  /** Whether each row starts with the name of its column. */
  static boolean matches(List<Row> rows) {
    int size = rows.size() - 1;
    List<String> header = rows.get(0).cells();
    if (size < 2 || header.size() < size || header.size() > size + 1) {
      return false;
    }
    List<Row> body = rows.subList(1, rows.size());
    return body.stream().allMatch(row -> row.cells().size() == size + 1)
        && body.stream()
            .map(row -> row.cell(0))
            .toList()
            .equals(header.subList(header.size() - size, header.size()));
  }

  static Sketch read(String source, List<Row> rows) {
    Sketch sketch = new Sketch(source, "a matrix");
    List<Row> body = rows.subList(1, rows.size());
    body.forEach(row -> sketch.node(row.cell(0), row.line()));
    Optional<String> coding = coding(source, body);
    for (int i = 0; i < body.size(); i++) {
      for (int j = 0; j < body.size(); j++) {
        Row row = body.get(i);
        String cells = code(row, j) + " " + code(body.get(j), i);
        if (cells.equals("0 0")) {
          continue;
        }
        if (coding.isEmpty()) {
          throw sketch.error(
              row.line(),
              "This matrix can be read in several ways. Put its coding into the file's name:"
                  + " row-to-column if a 1 is an arrow from the row to the column, or else"
                  + " pcalg-cpdag, pcalg-pag or causal-learn.");
        }
        Map<String, String> symbols = CODINGS.getOrDefault(coding.get(), Map.of());
        String symbol = symbols.get(cells);
        if (symbol != null) {
          Ends ends = Ends.of(symbol).orElseThrow();
          sketch.link(row.cell(0), ends, body.get(j).cell(0), row.line());
        } else if (!symbols.containsKey(code(body.get(j), i) + " " + code(row, j))) {
          throw sketch.error(
              row.line(),
              "The coding " + coding.get() + " has no edge with the cells " + cells + ".");
        }
      }
    }
    return sketch;
  }

  private static String code(Row row, int column) {
    return row.cell(column + 1).replaceFirst("\\.0+$", "");
  }

  private static Optional<String> coding(String source, List<Row> body) {
    String name = source.replaceFirst(".*[/\\\\]", "").toLowerCase(Locale.ROOT).replace('_', '-');
    return CODINGS.keySet().stream()
        .sorted()
        .filter(name::contains)
        .findFirst()
        .or(() -> Optional.of("causal-learn").filter(unused -> hasCell(body, "-1")))
        .or(() -> Optional.of("pcalg-pag").filter(unused -> hasCell(body, "3")));
  }

  private static boolean hasCell(List<Row> body, String code) {
    return body.stream().flatMap(row -> row.cells().stream().skip(1)).anyMatch(code::equals);
  }
}
