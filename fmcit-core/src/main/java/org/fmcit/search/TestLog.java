package org.fmcit.search;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.fmcit.TestResult;

/** Every answer of a search, at about 40 bytes each. It grows only between parallel rounds. */
final class TestLog extends AbstractList<TestRecord> implements RandomAccess {
  private final List<String> names;
  private final List<AnswerBlock> blocks = new ArrayList<>();
  private final long[] mainQueries = new long[Stage.values().length];
  private int[] starts = new int[64];
  private int size;
  private long screenQueries;
  private long undecided;
  private long dropped;

  /** One answer in its block. */
  record Entry(AnswerBlock block, int position) {
    TestResult result() {
      return block.result(position);
    }

    int[] given() {
      return block.given(position);
    }
  }

  TestLog(List<String> names) {
    this.names = names;
  }

  /** Adds a finished block and returns the index of its first answer. */
  int append(AnswerBlock block) {
    int start = size;
    if (block.size() == 0) {
      return start;
    }
    if (blocks.size() == starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    starts[blocks.size()] = start;
    blocks.add(block);
    size = Math.addExact(size, block.size());
    if (block.isFromScreen()) {
      screenQueries += block.asked();
    } else {
      mainQueries[block.stage().ordinal()] += block.asked();
    }
    undecided += block.undecided();
    dropped += block.asked() - block.size();
    return start;
  }

  Entry entry(int index) {
    int found = Arrays.binarySearch(starts, 0, blocks.size(), Objects.checkIndex(index, size));
    int block = found >= 0 ? found : -found - 2;
    return new Entry(blocks.get(block), index - starts[block]);
  }

  @Override
  public TestRecord get(int index) {
    return toRecord(entry(index));
  }

  TestRecord toRecord(Entry entry) {
    return entry.block().toRecord(entry.position(), names);
  }

  @Override
  public int size() {
    return size;
  }

  long screenQueries() {
    return screenQueries;
  }

  long mainQueries(Stage stage) {
    return mainQueries[stage.ordinal()];
  }

  long undecided() {
    return undecided;
  }

  /** The answers that were counted but not kept. */
  long dropped() {
    return dropped;
  }
}
