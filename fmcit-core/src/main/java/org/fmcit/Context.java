package org.fmcit;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.fmcit.backend.Backend;
import org.fmcit.backend.Backends;
import org.fmcit.internal.Interrupts;
import org.fmcit.internal.Workers;

/**
 * How work is run: the seed, the threads, the backend and the listener. It is immutable and needs
 * no closing. Contexts derived from one another share their threads, so nested loops do not add
 * any.
 */
public final class Context {
  /** The seed when none is given. */
  public static final long DEFAULT_SEED = 1;

  private final Seed seed;
  private final Workers workers;
  private final Backend backend;
  private final ProgressListener listener;

  private Context(Seed seed, Workers workers, Backend backend, ProgressListener listener) {
    this.seed = seed;
    this.workers = workers;
    this.backend = backend;
    this.listener = listener;
  }

  /** The default seed, all cores, the fastest built-in backend and no listener. */
  public static Context withDefaults() {
    Workers workers = new Workers(Runtime.getRuntime().availableProcessors());
    return new Context(
        new Seed(DEFAULT_SEED), workers, Backends.preferred(), ProgressListener.SILENT);
  }

  /** A copy with another seed; the default is {@value #DEFAULT_SEED}. */
  public Context withSeed(long newSeed) {
    return withSeed(new Seed(newSeed));
  }

  public Context withSeed(Seed newSeed) {
    return new Context(newSeed, workers, backend, listener);
  }

  /**
   * A copy with its own threads; the default is one for each core.
   *
   * @throws InputException if the number is below 1
   */
  public Context withThreads(int threads) {
    if (threads < 1) {
      throw new InputException("The number of threads must be at least 1, not " + threads + ".");
    }
    return new Context(seed, new Workers(threads), backend, listener);
  }

  /** A copy with another backend; the default is the fastest that is built in. */
  public Context withBackend(Backend newBackend) {
    return new Context(seed, workers, newBackend, listener);
  }

  /** A copy with another listener; the default hears nothing and never cancels. */
  public Context withListener(ProgressListener newListener) {
    return new Context(seed, workers, backend, newListener);
  }

  /**
   * For the parts of a larger job: their progress goes unreported. Notes, warnings and cancelling
   * still pass.
   */
  public Context withoutProgress() {
    return withListener(
        new ProgressListener() {
          @Override
          public void note(String message) {
            listener.note(message);
          }

          @Override
          public void warning(String message) {
            listener.warning(message);
          }

          @Override
          public boolean isCancelled() {
            return listener.isCancelled();
          }
        });
  }

  public Seed seed() {
    return seed;
  }

  public int threads() {
    return workers.threads();
  }

  public Backend backend() {
    return backend;
  }

  public ProgressListener listener() {
    return listener;
  }

  /**
   * Throws a {@link CancellationException} if the listener asks for it or the thread is
   * interrupted. The interrupt stays set.
   */
  public void checkCancelled() {
    Interrupts.check();
    if (listener.isCancelled()) {
      throw new CancellationException("The work was cancelled.");
    }
  }

  /** Runs {@code body} for 0 to {@code count - 1} in parallel. The first failure is rethrown. */
  public void forEach(int count, IntConsumer body) {
    workers.forEach(
        count,
        index -> {
          checkCancelled();
          body.accept(index);
        });
  }

  /** Applies a function to each item in parallel, as a stage that the listener hears about. */
  public <T, R> List<R> map(String stage, List<T> items, Function<? super T, R> function) {
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
    AtomicLong done = new AtomicLong();
    listener.progress(stage, 0, items.size());
    forEach(
        items.size(),
        index -> {
          results.set(index, function.apply(items.get(index)));
          listener.progress(stage, done.incrementAndGet(), items.size());
        });
    return IntStream.range(0, items.size()).mapToObj(results::get).toList();
  }
}
