package org.fmcit.internal.message;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A way out that a message names. A library writes it as a Java call between backticks, such as
 * {@code `TableReader.withSheet("2024")`}, and the command line shows the same message with {@code
 * --sheet 2024} through {@link #asFlags}. So a message is plain text on every road that it takes.
 */
public enum Remedy {
  COLUMNS("TableReader.withColumns", "--columns"),
  DROP("TableReader.withoutColumns", "--drop"),
  TYPE("TableReader.withType", "--type", values -> " " + assignment(values)),
  LEVELS("TableReader.withLevels", "--levels", values -> " " + assignment(values)),
  MISSING("TableReader.withMissingMarkers", "--missing", values -> "=" + joined(values)),
  DROP_INCOMPLETE("TableReader.droppingIncompleteRows", "--drop-incomplete"),
  DROP_REPEATED("TableReader.droppingRepeatedRows", "--drop-repeated"),
  DELIMITER("TableReader.withDelimiter", "--delimiter"),
  DECIMAL(
      "TableReader.withDecimalMark",
      "--decimal",
      values -> values.contains(",") ? " comma" : " point"),
  ENCODING("TableReader.withEncoding", "--encoding"),
  SHEET("TableReader.withSheet", "--sheet"),
  HEADER("TableReader.withHeader(true)", "--header"),
  NO_HEADER("TableReader.withHeader(false)", "--no-header"),
  SKIP_LINES("TableReader.withSkippedLines", "--skip-lines"),
  /** A test by name. */
  TEST("TestRegistry.load().get", "--test"),
  SCREEN("Discovery.withScreen", "--screen"),
  /** A setting of a test and its value. */
  TEST_SETTING("CiTest.with", "--set", values -> " " + assignment(values)),
  /** A setting of a search, with or without a value. */
  SEARCH_SETTING("Discovery.with", "--", Remedy::settingAndValue),
  /** A setting of a run of experiments, with or without a value. */
  BENCH_SETTING("Bench.with", "--", Remedy::settingAndValue),
  BENCH_WHERE("Bench.where", "--where"),
  BENCH_DISCARD("Bench.discarding", "--discard"),
  /** The path of a config's data, with or without their name. */
  BENCH_DATA("Config.load", "--data", values -> " " + Words.forShell(values.get(0)) + "=PATH") {
    @Override
    public String of(Object... name) {
      return "`Config.load(file, Map.of(" + literal(name[0]) + ", path))`";
    }
  },
  BACKEND("Backends.named", "--backend"),
  LATENT("GraphFile.withLatent", "--latent"),
  REPORT_ROWS("Report.withSampleRows", "--report-rows");

  private static final String QUOTED = "\"((?:[^\"\\\\]++|\\\\.)*+)\"";
  private static final Pattern CALL =
      Pattern.compile("`([A-Z]\\w+\\.(?:" + QUOTED + "|[^`\"]++)*+)`");
  private static final Pattern VALUE =
      Pattern.compile(QUOTED + "|'(.)'|\\w+\\.([A-Z_]++)|(-?\\d[\\d.E-]*+|true|false)");

  private final String method;
  private final String flag;

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final Function<List<String>, String> afterFlag;

  Remedy(String method, String flag) {
    this(method, flag, values -> " " + joined(values));
  }

  Remedy(String method, String flag, Function<List<String>, String> afterFlag) {
    this.method = method;
    this.flag = flag;
    this.afterFlag = afterFlag;
  }

  /** The call with these arguments: text, characters, numbers, enum constants or lists. */
  public String of(Object... arguments) {
    return "`" + method + "(" + source(Arrays.asList(arguments)) + ")`";
  }

  /** The method alone. */
  @Override
  public String toString() {
    return "`" + method + "`";
  }

  /** A message with each remedy as the option that a shell takes. */
  public static String asFlags(String message) {
    return CALL.matcher(message).replaceAll(call -> Matcher.quoteReplacement(asFlag(call)));
  }

  private static String asFlag(MatchResult call) {
    String text = call.group(1);
    for (Remedy remedy : values()) {
      if (text.equals(remedy.method)) {
        return remedy.flag;
      }
      if (text.startsWith(remedy.method + "(")) {
        List<String> values = valuesIn(text.substring(remedy.method.length()));
        return remedy.flag + (values.isEmpty() ? "" : remedy.afterFlag.apply(values));
      }
    }
    return call.group();
  }

  private static String source(Collection<?> arguments) {
    return arguments.stream().map(Remedy::literal).collect(Collectors.joining(", "));
  }

  private static String literal(Object value) {
    if (value instanceof String text) {
      return '"' + Words.printable(text).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
    if (value instanceof Collection<?> items) {
      return "List.of(" + source(items) + ")";
    }
    if (value instanceof Enum<?> constant) {
      return constant.getDeclaringClass().getSimpleName() + "." + constant.name();
    }
    return value instanceof Character ? "'" + value + "'" : value.toString();
  }

  private static List<String> valuesIn(String arguments) {
    List<String> values = new ArrayList<>();
    for (Matcher value = VALUE.matcher(arguments); value.find(); ) {
      if (value.group(1) != null) {
        values.add(value.group(1).replaceAll("\\\\(.)", "$1"));
      } else if (value.group(3) != null) {
        values.add(value.group(3).toLowerCase(Locale.ROOT).replace('_', '-'));
      } else {
        values.add(value.group(2) != null ? value.group(2) : value.group(4));
      }
    }
    return values;
  }

  private static String joined(List<String> values) {
    return Words.forShell(String.join(",", values));
  }

  private static String assignment(List<String> values) {
    return Words.forShell(values.get(0) + "=" + String.join(",", values.subList(1, values.size())));
  }

  private static String settingAndValue(List<String> values) {
    boolean bare = values.size() == 1 || values.get(1).equals("true");
    return values.get(0) + (bare ? "" : " " + joined(values.subList(1, values.size())));
  }
}
