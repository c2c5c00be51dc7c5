package org.fmcit.io.table.internal.type;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Collection;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises dates and times. Only ISO 8601 is ever read, since 01/02/2024 has two meanings. */
public final class Dates {
  private static final double MILLIS_PER_DAY = 86_400_000;
  private static final String MONTH =
      "(?:jan|feb|m[aä]r|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]{0,6}\\.?";
  private static final String TIME =
      "\\d\\d?:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)? ?(?:[ap]m)? ?(?:z|utc|[a-z]{2,3}t)?(?:[-+]\\d\\d:?(?:\\d\\d)?)?";
  private static final String DAY =
      String.join(
          "|",
          "\\d{4}([-/.])\\d\\d?\\1\\d\\d?",
          "\\d\\d?([-/.])\\d\\d?\\2\\d\\d(?:\\d\\d)?",
          "(?:19|20)\\d\\d[-/](?:0\\d|1[012])",
          "\\d{4}年\\d\\d?月\\d\\d?日",
          "\\d\\d?\\.?[- ]?" + MONTH + "(?:[- ,]{0,2}\\d{2,4})?",
          MONTH + "[- ]\\d\\d?(?:st|nd|rd|th)?(?:,? \\d{4})?",
          MONTH + "[- ]\\d{4}");
  private static final Pattern DATE =
      Pattern.compile(
          "(?:[a-z]{3,9},? )?(?:" + DAY + ")(?:,?[ t]" + TIME + ")?|" + TIME,
          Pattern.CASE_INSENSITIVE);

  private static final Pattern CLOCK =
      Pattern.compile("(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d+)?))?");

  private Dates() {}

  /** Whether nearly all of the first labels are dates or times. */
  public static boolean areDates(Collection<String> labels) {
    long dates = labels.stream().limit(200).filter(label -> DATE.matcher(label).matches()).count();
    return dates > 0 && dates >= 0.8 * Math.min(labels.size(), 200);
  }

  /** The days since 1970-01-01 UTC of an ISO date, or the days in h:mm or h:mm:ss, or else NaN. */
  static double days(String text) {
    Matcher clock = CLOCK.matcher(text);
    if (clock.matches()) {
      double minutes = 60.0 * Integer.parseInt(clock.group(1)) + Integer.parseInt(clock.group(2));
      double seconds = clock.group(3) == null ? 0 : Double.parseDouble(clock.group(3));
      return 1000 * (60 * minutes + seconds) / MILLIS_PER_DAY;
    }
    try {
      if (text.length() <= 10) {
        return (double) LocalDate.parse(text).toEpochDay();
      }
      TemporalAccessor time =
          DateTimeFormatter.ISO_DATE_TIME.parseBest(
              text.replace(' ', 'T'), OffsetDateTime::from, LocalDateTime::from);
      OffsetDateTime moment =
          time instanceof LocalDateTime local
              ? local.atOffset(ZoneOffset.UTC)
              : (OffsetDateTime) time;
      return moment.toInstant().toEpochMilli() / MILLIS_PER_DAY;
    } catch (DateTimeException | ArithmeticException e) {
      return Double.NaN;
    }
  }
}
