package org.fmcit.spark;

import java.io.Serializable;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.fmcit.Context;
import org.fmcit.InputException;
import org.fmcit.ProgressListener;
import org.fmcit.backend.Backend;
import org.fmcit.backend.Backends;
import org.fmcit.internal.BackendNames;
import org.fmcit.job.Job;
import org.jspecify.annotations.Nullable;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/** What an executor does with a partition, which holds the position of one job. */
final class JobTask<R extends Serializable>
    extends AbstractFunction1<Iterator<Integer>, JobTask.Reply<R>> implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The result of a job, or else why there is none. */
  record Reply<R>(int job, @Nullable R result, String failure) implements Serializable {
    static <R> Reply<R> failed(String failure) {
      return new Reply<>(-1, null, failure);
    }
  }

  /**
   * Spark only marks a task that it kills. It is up to the task to look, from any of its threads.
   */
  private record KillSwitch(TaskContext task) implements ProgressListener {
    @Override
    public boolean isCancelled() {
      return task.isInterrupted();
    }
  }

  private final Broadcast<List<Job<R>>> jobs;
  private final long seed;
  private final String backend;

  JobTask(Broadcast<List<Job<R>>> jobs, Context context) {
    this.jobs = jobs;
    this.seed = context.seed().value();
    this.backend = BackendNames.withoutWidth(context.backend().name());
  }

  @Override
  public Reply<R> apply(Iterator<Integer> partition) {
    int job = partition.next();
    TaskContext task = TaskContext.get();
    try {
      Context context =
          Context.withDefaults()
              .withSeed(seed)
              .withBackend(driversBackend())
              .withThreads(task.cpus())
              .withListener(new KillSwitch(task));
      return new Reply<>(job, jobs.value().get(job).run(context), "");
    } catch (InputException e) {
      // Thrown, it would only be retried.
      return Reply.failed(String.valueOf(e.getMessage()));
    }
  }

  /** Results are filed under the driver's backend, so only the width of its vectors may differ. */
  private Backend driversBackend() {
    Backend own = Backends.named(backend.replaceFirst("[^a-z0-9].*", ""));
    if (!BackendNames.withoutWidth(own.name()).equals(backend)) {
      throw new InputException(
          "An executor has the backend "
              + own.name()
              + ", not "
              + backend
              + ". Choose a backend that all executors have, such as scalar.");
    }
    return own;
  }
}
