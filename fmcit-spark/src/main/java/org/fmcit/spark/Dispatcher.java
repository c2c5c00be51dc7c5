package org.fmcit.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.fmcit.Context;
import org.fmcit.InputException;
import org.fmcit.job.Job;
import org.fmcit.job.JobRunner;
import org.fmcit.spark.JobTask.Reply;
import org.jspecify.annotations.Nullable;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * Broadcasts the jobs once, hands them out a few at a time and passes each result on as it arrives.
 * A job is one task, which Spark repeats if its executor is lost.
 */
final class Dispatcher<R extends Serializable> {
  private static final long POLL_MILLIS = 200;
  private static final long CANCEL_SECONDS = 10;

  private final JavaSparkContext spark;
  private final JobTask<R> task;
  private final int count;
  private final Context context;

  /** Filled by Spark's scheduler thread, which must not wait for our files. */
  private final BlockingQueue<Reply<R>> replies = new LinkedBlockingQueue<>();

  /** One for each batch of jobs that may still be running. */
  private final List<CompletableFuture<Boolean>> batches = new ArrayList<>();

  Dispatcher(JavaSparkContext spark, List<? extends Job<R>> jobs, Context context) {
    this.spark = spark;
    this.task = new JobTask<R>(spark.broadcast(List.<Job<R>>copyOf(jobs)), context);
    this.count = jobs.size();
    this.context = context;
  }

  void run(JobRunner.Sink<R> sink) {
    // Wakes a job that waits, where it would not see that its task was killed.
    spark.sc().setInterruptOnCancel(true);
    try {
      dispatch(sink);
    } catch (RuntimeException | Error e) {
      cancel();
      throw e;
    }
  }

  private void dispatch(JobRunner.Sink<R> sink) {
    int sent = 0;
    int received = 0;
    while (received < sent || (sent < count && !sink.isOutOfTime())) {
      context.checkCancelled();
      if (spark.sc().isStopped()) {
        throw failure("the application was stopped");
      }
      int slots = slots();
      if (sent < count && sent - received <= slots && !sink.isOutOfTime()) {
        int end = Math.min(count, sent + slots);
        submit(sent, end);
        sent = end;
        continue;
      }
      Reply<R> reply = nextReply();
      if (reply != null) {
        R result = reply.result();
        if (result == null) {
          throw failure(reply.failure());
        }
        sink.accept(reply.job(), result);
        received++;
      }
    }
  }

  /**
   * How many jobs the executors of this moment can run at once, or 1 while there is none. Spark's
   * {@code defaultParallelism} is no such number: it is at least 2, users set it for their
   * shuffles, and it pools the spare cores of different executors.
   */
  private int slots() {
    SparkContext cluster = spark.sc();
    return Math.max(
        1,
        cluster.maxNumConcurrentTasks(cluster.resourceProfileManager().defaultResourceProfile()));
  }

  /** Waits until Spark has sent its kills, since it would drop them if it were stopped first. */
  private void cancel() {
    if (!spark.sc().isStopped()) {
      spark.cancelAllJobs();
      CompletableFuture.allOf(batches.toArray(CompletableFuture<?>[]::new))
          .completeOnTimeout(null, CANCEL_SECONDS, TimeUnit.SECONDS)
          .join();
    }
  }

  private void submit(int from, int to) {
    CompletableFuture<Boolean> ended = new CompletableFuture<>();
    batches.removeIf(CompletableFuture::isDone);
    List<Integer> positions = IntStream.range(from, to).boxed().toList();
    List<Object> partitions = IntStream.range(0, to - from).<Object>mapToObj(i -> i).toList();
    spark
        .sc()
        .<Integer, Reply<R>, BoxedUnit>submitJob(
            spark.parallelize(positions, positions.size()).rdd(),
            task,
            CollectionConverters.asScala(partitions).toSeq(),
            (partition, reply) -> {
              replies.add(reply);
              return BoxedUnit.UNIT;
            },
            () -> BoxedUnit.UNIT)
        .onComplete(
            end -> {
              if (end.isFailure()) {
                replies.add(Reply.failed(reason(end.failed().get())));
              }
              return ended.complete(true);
            },
            ExecutionContext.fromExecutor(Runnable::run));
    batches.add(ended);
  }

  private @Nullable Reply<R> nextReply() {
    try {
      return replies.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The work was interrupted.");
    }
  }

  private static InputException failure(String reason) {
    return new InputException(
        "The run on Spark failed: "
            + reason.replaceFirst("\\.$", "")
            + ". Stored results are kept; the executors' logs may say more.");
  }

  /** Spark's messages go on with a stack trace. */
  static String reason(Throwable failure) {
    String message = failure.getMessage() == null ? failure.toString() : failure.getMessage();
    return message.strip().lines().findFirst().orElse("");
  }
}
