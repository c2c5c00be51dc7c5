package org.fmcit.io.resume;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.fmcit.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
  private static final int HEADER = 16;
  private static final int RECORD = 19;

  private Path file;
  private byte[] whole;

  @BeforeEach
  void writeThreeRecords(@TempDir Path folder) throws IOException {
    file = folder.resolve("journal");
    try (Journal journal = Journal.open(file)) {
      for (byte key = 0; key < 3; key++) {
        journal.append(key, new byte[] {key, 7, 9});
      }
    }
    whole = Files.readAllBytes(file);
    assertThat(whole).hasSize(HEADER + 3 * RECORD);
  }

  @Test
  void aFileCutAnywhereKeepsItsWholeRecordsAndTakesNewOnes() throws IOException {
    for (int length = 0; length <= whole.length; length++) {
      Files.write(file, Arrays.copyOf(whole, length));
      assertKeeps(Math.max(0, length - HEADER) / RECORD);
    }
  }

  @Test
  void aDamagedByteEndsTheFileBeforeItsRecord() throws IOException {
    for (int position = HEADER; position < whole.length; position++) {
      byte[] damaged = whole.clone();
      damaged[position] ^= 0x41;
      Files.write(file, damaged);
      assertKeeps((position - HEADER) / RECORD);
    }
  }

  @Test
  void aNewerFormatIsRefusedAndLeftAlone() throws IOException {
    whole[HEADER - 1] = 2;
    Files.write(file, whole);
    assertThatThrownBy(() -> Journal.open(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("format version 2");
    assertThat(file).hasBinaryContent(whole);
  }

  @Test
  void aSecondWriterIsRefused() {
    try (Journal first = Journal.open(file)) {
      assertThatThrownBy(() -> Journal.open(file)).hasMessageContaining("already writing");
      assertThat(first.earlierRecords()).isEqualTo(3);
    }
  }

  private void assertKeeps(int records) {
    try (Journal journal = Journal.open(file)) {
      assertThat(journal.earlierRecords()).isEqualTo(records);
      journal.append(99, new byte[] {1});
    }
    try (Journal journal = Journal.open(file)) {
      assertThat(journal.earlierRecords()).isEqualTo(records + 1);
      assertThat(journal.find(99)).contains(ByteBuffer.wrap(new byte[] {1}));
      for (byte key = 0; key < records; key++) {
        assertThat(journal.find(key)).contains(ByteBuffer.wrap(new byte[] {key, 7, 9}));
      }
    }
  }
}
