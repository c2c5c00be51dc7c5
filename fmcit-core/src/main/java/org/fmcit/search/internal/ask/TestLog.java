package org.fmcit.search.internal.ask;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import org.fmcit.Query;
import org.fmcit.TestResult;
import org.fmcit.search.Stage;
import org.fmcit.search.TestRecord;

/** Every answer of a search, at about 40 bytes each. It grows only between parallel rounds. */
public final class TestLog extends AbstractList<TestRecord> implements RandomAccess {
  private final List<String> names;
  private final List<AnswerBlock> blocks = new ArrayList<>();
  private final long[] mainQueries = new long[Stage.values().length];
  private int[] starts = new int[64];
  private int size;
  private long screenQueries;
  private long undecided;
  private long dropped;

  /** One answer in its block. */
  public record Entry(AnswerBlock block, int position) {
    public TestResult result() {
      return block.result(position);
    }

    public Query query() {
      return Queries.of(block.x(position), block.y(position), given());
    }

    public int[] given() {
      return block.given(position);
    }
  }

  public TestLog(List<String> names) {
    this.names = names;
  }

  /** Adds a finished block and returns the index of its first answer. */
  public int append(AnswerBlock block) {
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

  public Entry entry(int index) {
    int found = Arrays.binarySearch(starts, 0, blocks.size(), Objects.checkIndex(index, size));
    int block = found >= 0 ? found : -found - 2;
    return new Entry(blocks.get(block), index - starts[block]);
  }

  @Override
  public TestRecord get(int index) {
    return toRecord(entry(index));
  }

  public TestRecord toRecord(Entry entry) {
    return entry.block().toRecord(entry.position(), names);
  }

  @Override
  public int size() {
    return size;
  }

  public long screenQueries() {
    return screenQueries;
  }

  public long mainQueries(Stage stage) {
    return mainQueries[stage.ordinal()];
  }

  public long undecided() {
    return undecided;
  }

  /** The pairs with an undecided answer in a stage, in the order of the log. */
  public Set<Pair> undecidedPairs(Stage stage) {
    Set<Pair> pairs = new LinkedHashSet<>();
    for (AnswerBlock block : blocks) {
      for (int i = 0; block.stage() == stage && block.undecided() > 0 && i < block.size(); i++) {
        if (block.result(i).status() == TestResult.Status.UNDECIDED) {
          pairs.add(Pair.of(block.x(i), block.y(i)));
        }
      }
    }
    return pairs;
  }

  /** The answers that were counted but not kept. */
  public long dropped() {
    return dropped;
  }
}
