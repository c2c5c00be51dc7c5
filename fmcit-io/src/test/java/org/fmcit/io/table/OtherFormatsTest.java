package org.fmcit.io.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fmcit.io.table.Tables.DEFAULTS;
import static org.fmcit.io.table.Tables.assertRefused;
import static org.fmcit.io.table.Tables.read;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.airlift.compress.zstd.ZstdOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Packed files, and the files of other programs. */
class OtherFormatsTest {
  private static final List<String> PACKERS = List.of("gz", "bzip2", "xz", "zstd");

  static Stream<Arguments> starts() {
    String portable = ("0".repeat(456) + "SPSSPORT").replaceAll("(.{80})", "$1\r\n");
    return Stream.of(
        arguments("<stata_dta><header><release>118", "Stata", "export delimited"),
        arguments("r\2\1\0\5\0", "Stata", "read_stata"),
        arguments("$FL2@(#) IBM SPSS STATISTICS \2\0\0\0", "SPSS", "read_sav"),
        arguments("$FL3@(#) IBM SPSS STATISTICS \2\0\0\0", "SPSS", "read_sav"),
        arguments(portable, "SPSS portable", "read_por"),
        arguments("X\n\0\0\0\3\0\4\2\2", "R data", "readRDS"),
        arguments("B\n\3\0\0\0\2\2\4\0", "R data", "readRDS"),
        arguments("A\n3\n262658\n197888\n5\nUTF-8\n", "R data", "readRDS"),
        arguments("RDX2\nX\n\0\0\0\2", "R workspace", "load(FILE)"),
        arguments("RDA2\nA\n2\n262658\n131840\n1026\n", "R workspace", "load(FILE)"),
        arguments("\0".repeat(12) + "\u00c2\u00ea\u0081`\u00b3\24", "SAS", "sas7bdat"),
        arguments("HEADER RECORD*******LIBRARY HEADER RECORD!!!!!!!", "SAS transport", "xport"),
        arguments("ARROW1\0\0\u00ff\u00ff", "Feather", "read_feather"),
        arguments("FEA1\0\0\0\0", "Feather", "read_feather"),
        arguments("\u00ff\u00ff\u00ff\u00ffx\1\0\0\20\0\0\0", "Arrow stream", "open_stream"));
  }

  @ParameterizedTest(name = "{1}, {2}")
  @MethodSource("starts")
  void saysHowToConvert(String start, String program, String way) throws IOException {
    assertRefused(DEFAULTS, start.getBytes(ISO_8859_1), program, way);
    for (String packer : PACKERS) {
      assertRefused(DEFAULTS, packed(packer, start), program, way);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"PAR1", "PARENT", "FEA1", "RDX3", "A", "B", "X", "BZh9", "$FL2"})
  void takesNoHeaderForASignature(String name) {
    assertThat(Tables.values(read(name + "\n3\n262658\n5\n"), name)).containsExactly(3, 262658, 5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bzip2", "xz", "zstd"})
  void unpacksATable(String packer) throws IOException {
    String text = Tables.rows("a,b", 300, row -> row * row % 97 + "," + row * 0.5);
    byte[] file = packed(packer, text);
    Tables.assertSame(read(DEFAULTS, file).data(), read(text).data());
    assertRefused(DEFAULTS, Arrays.copyOf(file, file.length - 9), "incomplete " + packer);
    file[file.length / 2] ^= 16;
    assertRefused(DEFAULTS, file, "incomplete " + packer);
  }

  private static byte[] packed(String packer, String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        switch (packer) {
          case "zstd" -> new ZstdOutputStream(bytes);
          case "xz" -> new XZOutputStream(bytes, new LZMA2Options(0));
          default -> new CompressorStreamFactory().createCompressorOutputStream(packer, bytes);
        }) {
      out.write(text.getBytes(ISO_8859_1));
    }
    return bytes.toByteArray();
  }
}
