package org.fmcit.baselines;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.TestRegistry;
import org.fmcit.graph.Edge;
import org.fmcit.job.Job;
import org.fmcit.job.JobRunner;
import org.fmcit.search.Discovery;
import org.fmcit.search.Knowledge;
import org.fmcit.search.ReplicateStore;
import org.fmcit.search.Stability;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BootstrapElsewhereTest {
  private static final int ROWS = 500;

  private final List<Integer> messageBytes = new ArrayList<>();

  /** Sends jobs and results through their serial form, backwards and each result twice. */
  private final class Wire implements JobRunner {
    @Override
    public <R extends Serializable> void run(
        List<? extends Job<R>> jobs, int threadsPerJob, Context context, Sink<R> sink) {
      List<? extends Job<R>> copies = copy(jobs);
      for (int job = copies.size() - 1; job >= 0; job--) {
        R result = copy(copies.get(job).run(context));
        sink.accept(job, result);
        sink.accept(job, result);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"pc", "order"})
  void replicatesSurviveTheWireAndShareOneCopyOfTheData(String kind) {
    Random random = new Random(1);
    double[][] rows =
        Stream.generate(() -> random.doubles(4).toArray()).limit(ROWS).toArray(double[][]::new);
    DataSet data = DataSet.ofRows(List.of("a", "b", "c", "d"), rows);
    Discovery search =
        Discovery.withDefaults()
            .withTest(TestRegistry.load().get("fisherz"))
            .withKnowledge(Knowledge.builder().require("b", "a").build())
            .with("search", kind)
            .with("penalty", 0.1)
            .with("alpha", 0.5)
            .with("bootstrap", 20);
    Context context = Context.withDefaults().withSeed(7);

    Stability there =
        search.run(data, context, ReplicateStore.none(), new Wire()).stability().orElseThrow();

    assertThat(there.replicates()).isEqualTo(20);
    assertThat(there.share(Edge.directed("b", "a"))).isEqualTo(1);
    assertThat(there.shares())
        .hasSizeGreaterThan(2)
        .isEqualTo(search.run(data, context).stability().orElseThrow().shares());
    assertThat(messageBytes.get(0)).isLessThan(2 * ROWS * 4 * Double.BYTES);
  }

  @SuppressWarnings("unchecked")
  private <T> T copy(T value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream stream = new ObjectOutputStream(bytes)) {
      stream.writeObject(value);
      stream.flush();
      messageBytes.add(bytes.size());
      return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }
}
