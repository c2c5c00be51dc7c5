package org.fmcit.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.fmcit.InputException;
import org.fmcit.internal.Phrases;
import org.fmcit.internal.message.Remedy;
import org.jspecify.annotations.Nullable;

/** Finds the encoding of a text and turns it into UTF-8 without a byte-order mark. */
public final class Decoder {
  private static final int SNIFFED = 4096;

  /** Western text hardly has this many accented letters in a row; other scripts always do. */
  private static final int FOREIGN_RUN = 4;

  private Decoder() {}

  public static byte[] toUtf8(
      byte[] bytes, @Nullable Charset chosen, String source, Remarks remarks) {
    BinaryFormats.refuse(bytes, source);
    Charset charset = marked(bytes);
    charset = charset != null ? charset : chosen != null ? chosen : unmarkedUtf16(bytes);
    byte[] text;
    if (charset == null || (chosen == null && charset.equals(UTF_8))) {
      refuseBinary(bytes, source);
      text = utf8OrWestern(bytes, source, remarks);
    } else {
      text = transcode(bytes, charset, source);
      refuseBinary(text, source);
      remarks.format.add(charset.name());
    }
    return Input.startsWith(text, "\u00ef\u00bb\u00bf")
        ? Arrays.copyOfRange(text, 3, text.length)
        : text;
  }

  private static @Nullable Charset marked(byte[] bytes) {
    if (Input.startsWith(bytes, "\u00ef\u00bb\u00bf")) {
      return UTF_8;
    }
    if (Input.startsWith(bytes, "\u00ff\u00fe\0\0")
        || Input.startsWith(bytes, "\0\0\u00fe\u00ff")) {
      return Charset.forName("UTF-32");
    }
    if (Input.startsWith(bytes, "\u00ff\u00fe")) {
      return UTF_16LE;
    }
    return Input.startsWith(bytes, "\u00fe\u00ff") ? UTF_16BE : null;
  }

  /** In UTF-16, every digit and delimiter has a zero byte, always on the same side. */
  private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
    int[] zeros = new int[2];
    int length = Math.min(bytes.length, SNIFFED);
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) * 8 <= length) {
      return null;
    }
    return zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE;
  }

  private static void refuseBinary(byte[] bytes, String source) {
    int length = Math.min(bytes.length, SNIFFED);
    int controls = 0;
    for (int i = 0; i < length; i++) {
      controls += bytes[i] >= 0 && bytes[i] < 26 && !Character.isWhitespace(bytes[i]) ? 1 : 0;
    }
    if (controls > 2 + length / 25) {
      throw new InputException(
          source + " holds binary data, not text. Save it as CSV or other plain text.");
    }
  }

  private static byte[] transcode(byte[] bytes, Charset charset, String source) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    try {
      return charset.newDecoder().decode(buffer).toString().getBytes(UTF_8);
    } catch (CharacterCodingException e) {
      throw new InputException(
          source
              + " is not valid "
              + charset.name()
              + " at byte "
              + (buffer.position() + 1)
              + ". Save it again as UTF-8, or name its encoding with "
              + Remedy.ENCODING
              + ".",
          e);
    }
  }

  private static byte[] utf8OrWestern(byte[] bytes, String source, Remarks remarks) {
    int valid = 0;
    int invalid = 0;
    int firstInvalid = 0;
    for (int at = 0; at < bytes.length; at++) {
      if (bytes[at] < 0) {
        int length = sequenceLength(bytes, at);
        if (length > 0) {
          valid++;
          at += length - 1;
        } else if (invalid++ == 0) {
          firstInvalid = at;
        }
      }
    }
    if (invalid == 0) {
      remarks.format.add("UTF-8");
      return bytes;
    }
    // Windows-1252 text forms a UTF-8 sequence only by rare chance.
    boolean mixed = valid * 4L >= invalid;
    byte[] text = fromWestern(bytes, mixed, source);
    String place = "Line " + lineOf(bytes, firstInvalid) + " is not UTF-8, so ";
    if (mixed) {
      remarks.format.add("UTF-8");
      remarks.warnings.add(
          place
              + Phrases.count(invalid, "stray byte")
              + " had to be read as Windows-1252. If names look wrong, set "
              + Remedy.ENCODING
              + ".");
    } else {
      remarks.format.add("Windows-1252");
      remarks.notes.add(
          place
              + "the file was read as Windows-1252. If names look wrong, set "
              + Remedy.ENCODING
              + ".");
    }
    return text;
  }

  private static byte[] fromWestern(byte[] bytes, boolean keepUtf8, String source) {
    byte[] upperHalf = new byte[128];
    for (int i = 0; i < upperHalf.length; i++) {
      upperHalf[i] = (byte) (128 + i);
    }
    String letters = new String(upperHalf, Charset.forName("windows-1252"));
    ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length + bytes.length / 16);
    int copied = 0;
    int run = 0;
    for (int at = 0; at < bytes.length; at++) {
      if (bytes[at] >= 0) {
        run = 0;
      } else if (keepUtf8 && sequenceLength(bytes, at) > 0) {
        at += sequenceLength(bytes, at) - 1;
      } else {
        char letter = letters.charAt(bytes[at] + 128);
        run += letter == '\u00a0' ? 0 : 1;
        if (letter == '\ufffd' || run >= FOREIGN_RUN) {
          throw new InputException(
              source
                  + ", line "
                  + lineOf(bytes, at)
                  + ": the encoding is neither UTF-8 nor Windows-1252. Save the file as UTF-8 or, for a table, name its encoding, such as windows-1251, GBK or Shift_JIS, with "
                  + Remedy.ENCODING
                  + ".");
        }
        out.write(bytes, copied, at - copied);
        out.writeBytes(String.valueOf(letter).getBytes(UTF_8));
        copied = at + 1;
      }
    }
    out.write(bytes, copied, bytes.length - copied);
    return out.toByteArray();
  }

  /** The length of the multi-byte UTF-8 sequence that starts here, or 0 if none does. */
  private static int sequenceLength(byte[] bytes, int at) {
    int lead = bytes[at] & 0xff;
    int length = lead < 0xc2 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : lead < 0xf5 ? 4 : 0;
    for (int i = 1; i < length; i++) {
      if (at + i == bytes.length || (bytes[at + i] & 0xc0) != 0x80) {
        return 0;
      }
    }
    return length;
  }

  private static int lineOf(byte[] bytes, int position) {
    int line = 1;
    for (int at = 0; at < position; at++) {
      line += Splitter.endsLine(bytes, at) ? 1 : 0;
    }
    return line;
  }
}
