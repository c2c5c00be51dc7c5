package org.fmcit.io.graph;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fmcit.io.graph.Sketch.Ends;
import org.fmcit.io.internal.text.Grid;
import org.fmcit.io.internal.text.Splitter;

/** Reads a table with one edge a row, cause first unless a header says otherwise. */
final class EdgeTable {
  /** The names of the first and the second end in the headers that are known. */
  private static final List<List<String>> HEADERS =
      List.of(
          List.of("from", "to"),
          List.of("source", "target"),
          List.of("cause", "effect"),
          List.of("parent", "child"),
          List.of("tail", "head"),
          List.of("src", "dst"),
          List.of("start", "end"),
          List.of("node1", "node2"),
          List.of("name", "to"),
          List.of("predictor", "outcome"),
          List.of("var1", "var2"),
          List.of("v", "w"),
          List.of("u", "v"),
          List.of("x", "y"));

  private static final Set<String> SYMBOL_HEADERS =
      Set.of("edge", "e", "type", "edgetype", "direction", "interaction");

  /** What may follow two names without a header: a weight, or the attributes of NetworkX. */
  private static final Pattern EXTRA = Pattern.compile("|[-+.,\\deE]*\\d|\\{.*");

  record Row(int line, List<String> cells) {
    String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
  }

  private final Sketch sketch;

  private EdgeTable(String source) {
    sketch = new Sketch(source, "a table of edges, whose header would be 'from,to'");
    sketch.listsOnlyEdges = true;
  }

  /** The rows of delimited text, without comments. */
  static List<Row> rows(String source, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    int skipped = Splitter.declaredDelimiter(bytes) == null ? 0 : 1;
    char delimiter = Splitter.BLANKS;
    long most = 0;
    for (char candidate : new char[] {'\t', ';', ',', '|'}) {
      long split =
          rows(new Splitter(bytes, candidate, skipped).sample(source, 100, 1 << 16)).stream()
              .filter(row -> row.cells().size() > 1 && !row.cell(0).contains(" {"))
              .count();
      if (split > most) {
        most = split;
        delimiter = candidate;
      }
    }
    return rows(new Splitter(bytes, delimiter, skipped).all(source));
  }

  private static List<Row> rows(Grid grid) {
    List<Row> rows = new ArrayList<>();
    for (int row = 0; row < grid.rows(); row++) {
      List<String> cells = new ArrayList<>();
      for (int column = 0; column < grid.reach(row); column++) {
        cells.add(grid.text(row, column));
      }
      String first = cells.isEmpty() ? "#" : cells.get(0);
      boolean comment =
          first.startsWith("#")
              && (cells.size() < 2
                  || first.equals("#")
                  || (first.startsWith("# ") && !first.startsWith("# of ")));
      if (!comment) {
        rows.add(new Row(grid.line(row), cells));
      }
    }
    return rows;
  }

  /** Whether the row names both ends in words that are known. */
  static boolean isHeader(Row row) {
    return HEADERS.stream().anyMatch(words(row)::containsAll);
  }

  private static List<String> words(Row row) {
    return row.cells().stream()
        .map(cell -> cell.toLowerCase(Locale.ROOT).replaceAll("[ _.]", ""))
        .toList();
  }

  static Sketch read(String source, List<Row> rows, Predicate<String> isColumn) {
    EdgeTable table = new EdgeTable(source);
    // A title may stand above the header.
    int top = 0;
    while (top < rows.size() - 1 && rows.get(top).cells().size() == 1) {
      top++;
    }
    Row first = rows.get(top);
    if (isHeader(first) && !isEdge(first, isColumn)) {
      table.withHeader(first, rows.subList(top + 1, rows.size()));
    } else {
      rows.forEach(row -> table.withoutHeader(row, isColumn));
    }
    return table.sketch;
  }

  /** Columns may be called source and target too. One that is called x is enough for a doubt. */
  private static boolean isEdge(Row row, Predicate<String> isColumn) {
    List<String> columns = row.cells().stream().filter(isColumn).toList();
    boolean byLetters = row.cells().stream().limit(2).allMatch(cell -> cell.length() == 1);
    return !words(row).contains("frommark") && columns.size() >= (byLetters ? 1 : 2);
  }

  private void withHeader(Row header, List<Row> rows) {
    List<String> words = new ArrayList<>(words(header));
    // R's write.table gives its row numbers no heading.
    if (IntStream.range(0, rows.size())
        .allMatch(
            i ->
                rows.get(i).cells().size() == header.cells().size() + 1
                    && rows.get(i).cell(0).matches("\\d+"))) {
      words.add(0, "");
    }
    List<String> ends = HEADERS.stream().filter(words::containsAll).findFirst().orElseThrow();
    for (Row row : rows) {
      if (row.cells().size() > words.size()) {
        throw sketch.error(
            row.line(),
            "This row has more cells than the header. Write one edge a row, and put quotes around"
                + " a name that holds the delimiter.");
      }
      add(row, words.indexOf(ends.get(0)), marks(row, words), words.indexOf(ends.get(1)));
    }
  }

  private Ends marks(Row row, List<String> words) {
    String left = row.cell(words.indexOf("frommark"));
    String right = row.cell(words.indexOf("tomark"));
    if (!left.isEmpty() || !right.isEmpty()) {
      return Ends.of(left, right)
          .orElseThrow(() -> sketch.error(row.line(), "A mark is tail, arrow or circle."));
    }
    return IntStream.range(0, words.size())
        .filter(column -> SYMBOL_HEADERS.contains(words.get(column)))
        .mapToObj(column -> symbol(row.cell(column)))
        .flatMap(Optional::stream)
        .findFirst()
        .orElse(Ends.ARROW);
  }

  /** A spreadsheet needs an apostrophe before a symbol. */
  private static Optional<Ends> symbol(String cell) {
    return Ends.of(cell.replaceFirst("^'", ""));
  }

  private void withoutHeader(Row row, Predicate<String> isColumn) {
    Optional<Ends> between = symbol(row.cell(1));
    Optional<Ends> after = symbol(row.cell(2));
    int next = between.isPresent() || after.isPresent() ? 3 : 2;
    if (!EXTRA.matcher(row.cell(next)).matches() || isColumn.test(row.cell(next))) {
      throw sketch.error(
          row.line(),
          "This is not an edge. A graph is dagitty, Tetrad text, DOT, GraphML, fmcit's JSON, or"
              + " one edge a line, as 'A -> B' or 'A,B'. A header is 'from,to'.");
    }
    add(row, 0, between.or(() -> after).orElse(Ends.ARROW), between.isPresent() ? 2 : 1);
  }

  /** A row with one end names a node without edges. */
  private void add(Row row, int left, Ends ends, int right) {
    if (row.cell(left).isEmpty()) {
      throw sketch.error(row.line(), "This edge lacks its first end.");
    }
    if (row.cell(right).isEmpty()) {
      sketch.node(row.cell(left), row.line());
    } else {
      sketch.link(row.cell(left), ends, row.cell(right), row.line());
    }
  }
}
