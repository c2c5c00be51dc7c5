package org.fmcit.io.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.fmcit.InputException;
import org.jspecify.annotations.Nullable;

/** Recognises files that are not plain tables by their contents, and says how to convert them. */
public final class BinaryFormats {
  /** How many of the first bytes tell the formats apart. */
  static final int SNIFFED = 512;

  private static final String[][] OTHERS = {
    {"\u00d0\u00cf\u0011\u00e0", "an xls or password-protected workbook"},
    {"PK\u0003\u0004", "a workbook or zip archive"},
    {"\u0093NUMPY", "a NumPy file"},
    {"%PDF-", "a PDF document"},
  };

  private static final String IN_R = "write.csv(%s, \"data.csv\", row.names = FALSE)";
  private static final String IN_PANDAS = "pandas.%s.to_parquet(\"data.parquet\")";

  private BinaryFormats() {}

  /** Whether the bytes are Parquet, or were until one of their ends was damaged. */
  public static boolean isParquet(byte[] bytes) {
    String head = head(bytes);
    // A table may start with a column named PAR1 or PARENT.
    if (head.startsWith("PAR1") || head.startsWith("PARE")) {
      return hasControls(head);
    }
    int tail = Math.max(0, bytes.length - 5);
    return new String(bytes, tail, bytes.length - tail, ISO_8859_1).equals("\0PAR1");
  }

  /** The program that packed the bytes, or null if none did. */
  static @Nullable String packer(byte[] bytes) {
    String head = head(bytes);
    if (head.startsWith("\u001f\u008b")) {
      return "gzip";
    }
    if (head.startsWith("BZh") && head.startsWith("1AY&SY", 4)) {
      return "bzip2";
    }
    if (head.startsWith("\u00fd7zXZ\0")) {
      return "xz";
    }
    return head.startsWith("(\u00b5/\u00fd") ? "zstd" : null;
  }

  /** Refuses every known format that is not plain text. */
  static void refuse(byte[] bytes, String source) {
    refuseStatistical(bytes, source);
    String kind = isParquet(bytes) ? "a Parquet file" : null;
    for (String[] format : OTHERS) {
      kind = Input.startsWith(bytes, format[0]) ? format[1] : kind;
    }
    if (kind != null) {
      throw new InputException(
          source + " is " + kind + ", not text. Save it as CSV or other plain text.");
    }
  }

  /** Refuses the files of other statistical programs. */
  static void refuseStatistical(byte[] bytes, String source) {
    String head = head(bytes);
    if (isStata(head)) {
      throw foreign(
          source,
          "a Stata file",
          "in Stata with: export delimited using data.csv; or in Python with: "
              + IN_PANDAS.formatted("read_stata(FILE)"));
    }
    if ((head.startsWith("$FL2") || head.startsWith("$FL3")) && hasControls(head)) {
      throw foreign(source, "an SPSS file", fromSpss("read_sav"));
    }
    if (head.startsWith("ASCII SPSS PORT FILE", 40)
        || head.replace("\r", "").replace("\n", "").startsWith("SPSSPORT", 456)) {
      throw foreign(source, "an SPSS portable file", fromSpss("read_por"));
    }
    if (isRObject(head)) {
      throw foreign(
          source, "an R data file (rds)", "in R with: " + IN_R.formatted("readRDS(FILE)"));
    }
    if (head.startsWith("RD") && isRObject(head.substring(head.indexOf('\n') + 1))) {
      throw foreign(
          source,
          "an R workspace (RData)",
          "in R, where print(load(FILE)) lists its tables, with: " + IN_R.formatted("TABLE"));
    }
    if (head.startsWith("\0\0\0\0\u00c2\u00ea\u0081`", 8)) {
      throw foreign(source, "a SAS file", fromSas("sas7bdat"));
    }
    if (head.startsWith("HEADER RECORD*******LIB")) {
      throw foreign(source, "a SAS transport file", fromSas("xport"));
    }
    if (head.startsWith("ARROW1\0") || (head.startsWith("FEA1") && hasControls(head))) {
      throw foreign(
          source,
          "a Feather or Arrow file",
          "in Python with: " + IN_PANDAS.formatted("read_feather(FILE)"));
    }
    if (head.startsWith("\u00ff\u00ff\u00ff\u00ff") && head.startsWith("\0\u0010\0\0\0", 7)) {
      throw foreign(
          source,
          "an Arrow stream",
          "in Python with: pyarrow.ipc.open_stream(FILE).read_pandas().to_parquet(\"data.parquet\")");
    }
  }

  /** Up to Stata 12, a file starts with its release, its byte order, a 1 and a 0. */
  private static boolean isStata(String head) {
    return head.startsWith("<stata_dta>")
        || (head.startsWith("\u0001\0", 2)
            && head.charAt(0) >= 102
            && head.charAt(0) <= 115
            && head.charAt(1) <= 2);
  }

  /** R writes a letter for big-endian, native or ASCII, and then its versions. */
  private static boolean isRObject(String head) {
    return head.startsWith("X\n\0\0\0")
        || (head.startsWith("B\n") && head.startsWith("\0\0\0", 3))
        || ((head.startsWith("A\n") || head.startsWith("A\r\n"))
            && head.matches("(?s)A\\R[23]\\R\\d{6}\\R(131840|197888)\\R.*"));
  }

  private static String fromSpss(String function) {
    return "in SPSS with File > Export > CSV Data; or in R with: "
        + IN_R.formatted("haven::as_factor(haven::" + function + "(FILE))");
  }

  private static String fromSas(String format) {
    return "in SAS with PROC EXPORT and DBMS=CSV; or in Python with: "
        + IN_PANDAS.formatted("read_sas(FILE, format=\"" + format + "\", encoding=\"latin-1\")");
  }

  private static InputException foreign(String source, String kind, String how) {
    return new InputException(
        source + " is " + kind + ", which fmcit does not read. Convert it " + how);
  }

  private static String head(byte[] bytes) {
    return new String(bytes, 0, Math.min(bytes.length, SNIFFED), ISO_8859_1);
  }

  /** 26 is the mark with which DOS ended a text. */
  private static boolean hasControls(String head) {
    return head.chars().anyMatch(c -> c < 26 && !Character.isWhitespace(c));
  }
}
