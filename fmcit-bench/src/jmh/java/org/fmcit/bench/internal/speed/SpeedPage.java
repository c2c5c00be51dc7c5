package org.fmcit.bench.internal.speed;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fmcit.backend.Backends;
import org.fmcit.bench.internal.measure.Texts;
import org.fmcit.bench.internal.report.Figure;
import org.fmcit.bench.internal.report.FigurePainter;
import org.fmcit.bench.internal.report.Sheet;
import org.fmcit.bench.internal.run.Platform;
import org.fmcit.io.internal.AtomicFiles;
import org.fmcit.io.internal.Csv;
import org.fmcit.io.internal.text.TextFiles;

/** A Markdown page with a section for each part. Writing a part leaves the others as they are. */
record SpeedPage(Path folder, String name, String title, Effort effort) {
  private static final String SECTION = "## ";

  static String number(double value) {
    return Double.isFinite(value) ? Texts.significant(value, 3).toPlainString() : "";
  }

  /** Writes the part's section, its CSV file and its plots, and prints the section. */
  void write(String part, Sheet sheet, String notes, Map<String, Figure> plots) {
    String effortName = effort.name().toLowerCase(Locale.ROOT);
    String platform = Platform.describe(Backends.preferred());
    StringBuilder text = new StringBuilder(SECTION + part + "\n\n" + sheet.markdown() + "\n");
    text.append(notes.strip()).append("\n\n");
    text.append(
        String.format("From `scripts/benchmark %s`, part %s, effort %s: ", name, part, effortName));
    text.append(platform).append(".\n\n");
    System.out.print(text);
    String stem = name + "-" + part;
    new TreeMap<>(plots)
        .forEach(
            (label, figure) -> {
              String file = stem + "-" + label + ".png";
              AtomicFiles.write(folder.resolve(file), FigurePainter.png(figure));
              text.append("![").append(figure.caption()).append("](").append(file).append(")\n\n");
            });
    AtomicFiles.write(folder.resolve(stem + ".csv"), withOrigin(sheet.csv(), effortName, platform));
    replaceSection(text.toString());
  }

  private static String withOrigin(String csv, String effortName, String platform) {
    String origin = ",2," + Csv.textRow(List.of(effortName, platform)).strip() + "\n";
    return csv.lines().findFirst().orElseThrow()
        + ",format,effort,platform\n"
        + csv.lines().skip(1).map(line -> line + origin).collect(Collectors.joining());
  }

  private void replaceSection(String section) {
    Path file = folder.resolve(name + ".md");
    String old = Files.exists(file) ? TextFiles.read(file) : "";
    Map<String, String> sections = new LinkedHashMap<>();
    for (String text : (old + "\n" + section).split("(?m)^(?=" + SECTION + ")")) {
      if (text.startsWith(SECTION)) {
        sections.put(text.lines().findFirst().orElseThrow(), text.strip());
      }
    }
    AtomicFiles.write(file, "# " + title + "\n\n" + String.join("\n\n", sections.values()) + "\n");
  }
}
