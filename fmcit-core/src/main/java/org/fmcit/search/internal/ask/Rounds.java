package org.fmcit.search.internal.ask;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import org.fmcit.Context;

/**
 * Runs rounds of queries in parallel and logs them in the order of their items, so that threads
 * change nothing.
 */
public final class Rounds {
  /** A round that would take the log past this many conditional answers keeps one an item. */
  private static final int MOST_LOGGED = 8_000_000;

  private static final int PROGRESS_STEPS = 200;
  private static final int STRETCHES_A_THREAD = 8;

  private final Context context;
  private final TestLog log;
  private long room = MOST_LOGGED;

  /** Hears of each block, in order, once the round is over. */
  public interface Sink {
    void accept(int item, AnswerBlock block, int firstIndex);
  }

  public Rounds(Context context, TestLog log) {
    this.context = context;
    this.log = log;
  }

  public Context context() {
    return context;
  }

  public TestLog log() {
    return log;
  }

  /** A round in which each item's answer closest to independence must reach the log. */
  public void run(String label, int items, IntFunction<AnswerBlock> work, Sink sink) {
    AtomicLong asked = new AtomicLong();
    AnswerBlock[] blocks =
        compute(
            label,
            items,
            item -> {
              AnswerBlock block = work.apply(item);
              if (asked.addAndGet(block.asked()) > room) {
                block.keepBest();
              }
              return block;
            });
    boolean fits = asked.get() <= room;
    room -= fits ? asked.get() : 0;
    for (int item = 0; item < items; item++) {
      if (!fits) {
        blocks[item].keepBest();
      }
      sink.accept(item, blocks[item], log.append(blocks[item]));
    }
  }

  /** A round whose work keeps for itself what it needs of the answers. */
  public void run(String label, int items, IntFunction<AnswerBlock> work) {
    run(label, items, work, (item, block, firstIndex) -> {});
  }

  /** A round in which every answer must reach the log. */
  public void runKeepingAll(String label, int items, IntFunction<AnswerBlock> work, Sink sink) {
    AnswerBlock[] blocks = compute(label, items, work);
    for (int item = 0; item < items; item++) {
      sink.accept(item, blocks[item], log.append(blocks[item]));
    }
  }

  private AnswerBlock[] compute(String label, int items, IntFunction<AnswerBlock> work) {
    AnswerBlock[] blocks = new AnswerBlock[items];
    AtomicInteger done = new AtomicInteger();
    int step = Math.max(1, items / PROGRESS_STEPS);
    if (items > 0) {
      context.listener().progress(label, 0, items);
    }
    // Neighbouring items share a node, and a thread would wait for the other to train its head. So
    // the items are dealt from many stretches of the list in turn.
    int stretches = STRETCHES_A_THREAD * context.threads();
    int length = (items + stretches - 1) / stretches;
    context.forEach(
        stretches * length,
        turn -> {
          int item = turn % stretches * length + turn / stretches;
          if (item >= items) {
            return;
          }
          blocks[item] = work.apply(item);
          blocks[item].trim();
          int finished = done.incrementAndGet();
          if (finished % step == 0 || finished == items) {
            context.listener().progress(label, finished, items);
          }
        });
    return blocks;
  }
}
