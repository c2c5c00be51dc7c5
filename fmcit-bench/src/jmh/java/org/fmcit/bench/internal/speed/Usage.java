package org.fmcit.bench.internal.speed;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What one Java process used. A figure that could not be measured is NaN.
 *
 * @param seconds from its start to its end
 * @param residentMegabytes the most memory that it held at once
 * @param allocatedMegabytes all that it allocated on the heap
 */
record Usage(
    double seconds, double processorSeconds, double residentMegabytes, double allocatedMegabytes) {
  /** For GNU time: user seconds, system seconds and the peak of resident kilobytes. */
  static final String TIME_FORMAT = "%U %S %M";

  /** Takes the path of the collector's log, which costs a line for each collection. */
  static final String LOG_OPTION = "-Xlog:gc,gc+heap+exit:file=%s::filecount=0";

  private static final Pattern COLLECTION = Pattern.compile("Pause.* ([0-9]+)M->([0-9]+)M\\(");
  private static final Pattern AT_EXIT = Pattern.compile(" total .*used ([0-9]+)K");
  private static final double KILOBYTES_PER_MEGABYTE = 1024;

  /** {@code timed} is the line of GNU time, or empty where that program is absent. */
  static Usage of(double seconds, String timed, List<String> collectorLog) {
    String[] words = timed.strip().split(" ", -1);
    boolean known = words.length == 3;
    return new Usage(
        seconds,
        known ? Double.parseDouble(words[0]) + Double.parseDouble(words[1]) : Double.NaN,
        known ? Double.parseDouble(words[2]) / KILOBYTES_PER_MEGABYTE : Double.NaN,
        allocated(collectorLog));
  }

  /** All that the collections freed, and all that was left at the end. */
  private static double allocated(List<String> log) {
    double megabytes = 0;
    boolean ended = false;
    for (String line : log) {
      Matcher collection = COLLECTION.matcher(line);
      Matcher atExit = AT_EXIT.matcher(line);
      if (collection.find()) {
        megabytes += Long.parseLong(collection.group(1)) - Long.parseLong(collection.group(2));
      } else if (atExit.find()) {
        megabytes += Long.parseLong(atExit.group(1)) / KILOBYTES_PER_MEGABYTE;
        ended = true;
      }
    }
    return ended ? megabytes : Double.NaN;
  }
}
