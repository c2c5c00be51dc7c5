package org.fmcit.search.internal.ask;

import java.util.Arrays;
import java.util.List;
import org.fmcit.Query;
import org.fmcit.TestResult;
import org.fmcit.TestResult.Status;
import org.fmcit.search.Stage;
import org.fmcit.search.TestRecord;

/** The answers that one thread got in one piece of work, packed into primitive arrays. */
public final class AnswerBlock {
  private static final Status[] STATUSES = Status.values();
  private static final int X = 0;
  private static final int Y = 1;
  private static final int ROWS = 2;
  private static final int STATUS = 3;
  private static final int GIVEN = 4;

  private final Stage stage;
  private final String test;
  private final double alpha;
  private final boolean fromScreen;
  private final int stride;

  /** For each answer the four fields above, then the conditions, padded with -1. */
  private int[] ints;

  /** For each answer the statistic and the p-value. */
  private double[] doubles;

  private int size;
  private int best;
  private long asked;
  private long undecided;

  public AnswerBlock(Stage stage, Examiner examiner, int mostConditions, int capacity) {
    this.stage = stage;
    test = examiner.test().name();
    alpha = examiner.alpha();
    fromScreen = examiner.isScreen();
    stride = GIVEN + mostConditions;
    ints = new int[capacity * stride];
    doubles = new double[capacity * 2];
  }

  public void add(Query query, TestResult result) {
    if (2 * size == doubles.length) {
      resize(2 * size + 4);
    }
    int at = size * stride;
    ints[at + X] = query.x();
    ints[at + Y] = query.y();
    ints[at + ROWS] = result.rows();
    ints[at + STATUS] = result.status().ordinal();
    if (stride > GIVEN) {
      int[] given = query.given();
      for (int i = 0; i < stride - GIVEN; i++) {
        ints[at + GIVEN + i] = i < given.length ? given[i] : -1;
      }
    }
    doubles[2 * size] = result.statistic();
    doubles[2 * size + 1] = result.pValue();
    if (result.pValue() >= doubles[2 * best + 1] && Examiner.compare(result, result(best)) > 0) {
      best = size;
    }
    size++;
    asked++;
    undecided += result.status() == Status.UNDECIDED ? 1 : 0;
  }

  /** Drops every answer but the one closest to independence. The counts stay. */
  public void keepBest() {
    if (size > 1) {
      ints = Arrays.copyOfRange(ints, best * stride, (best + 1) * stride);
      doubles = Arrays.copyOfRange(doubles, 2 * best, 2 * best + 2);
      size = 1;
      best = 0;
    }
  }

  public void trim() {
    if (2 * size < doubles.length) {
      resize(size);
    }
  }

  private void resize(int capacity) {
    ints = Arrays.copyOf(ints, capacity * stride);
    doubles = Arrays.copyOf(doubles, capacity * 2);
  }

  public Stage stage() {
    return stage;
  }

  public boolean isFromScreen() {
    return fromScreen;
  }

  public int size() {
    return size;
  }

  /** The position of the answer closest to independence. */
  public int best() {
    return best;
  }

  public long asked() {
    return asked;
  }

  public long undecided() {
    return undecided;
  }

  public int x(int i) {
    return ints[i * stride + X];
  }

  public int y(int i) {
    return ints[i * stride + Y];
  }

  public int[] given(int i) {
    int end = (i + 1) * stride;
    while (ints[end - 1] < 0) {
      end--;
    }
    return Arrays.copyOfRange(ints, i * stride + GIVEN, end);
  }

  public TestResult result(int i) {
    int at = i * stride;
    return new TestResult(
        doubles[2 * i], doubles[2 * i + 1], ints[at + ROWS], STATUSES[ints[at + STATUS]]);
  }

  public boolean isIndependent(int i) {
    return result(i).independentAt(alpha);
  }

  public TestRecord toRecord(int i, List<String> names) {
    List<String> given = Arrays.stream(given(i)).mapToObj(names::get).toList();
    return new TestRecord(stage, test, names.get(x(i)), names.get(y(i)), given, result(i), alpha);
  }
}
